#pragma once

#include <cstddef>
#include <xsimd/xsimd.hpp>

#include "numerics/constants.hpp"

/// Code that uses Vec lives in this namespace and in *.simd.cpp files, which are compiled once for each vector unit.
/// It must not hold a Vec in a global: that would be initialised on processors which lack the unit.
namespace ewjets::inline EWJETS_UNIT {

/// One double for each of several phase-space points.
using Vec = xsimd::batch<double>;
using Mask = xsimd::batch_bool<double>;
inline constexpr std::size_t lane_count = Vec::size;

/// Zero outside the mask, even where `value` is not finite.
[[nodiscard]] inline Vec where(const Mask& mask, const Vec& value) { return select(mask, value, Vec(0.0)); }

[[nodiscard]] inline double lane(const Vec& value, std::size_t index) { return value.get(index); }

}  // namespace ewjets::inline EWJETS_UNIT
