#pragma once

#include <cstddef>
#include <cstring>
#include <xsimd/xsimd.hpp>

#include "numerics/constants.hpp"

#if XSIMD_VERSION_MAJOR < 9
/// In these versions Vec{1.0} does not fill the lanes: it reads past the end of the list.
template <>
xsimd::batch<double>::batch(std::initializer_list<double> data) noexcept = delete;
#endif

/// Code that uses Vec lives in this namespace and in *.simd.cpp files, which are compiled once for each vector unit.
/// It must not hold a Vec in a global: that would be initialised on processors which lack the unit.
namespace ewjets::inline EWJETS_UNIT {

/// One double for each of several phase-space points.
using Vec = xsimd::batch<double>;
using Mask = xsimd::batch_bool<double>;
inline constexpr std::size_t lane_count = Vec::size;

/// Zero outside the mask, even where `value` is not finite.
[[nodiscard]] inline Vec where(const Mask& mask, const Vec& value) { return select(mask, value, Vec(0.0)); }

/// Reads one lane straight from memory; batch::get would first copy the whole register.
[[nodiscard]] inline double lane(const Vec& value, std::size_t index) {
    double result = 0.0;
    std::memcpy(&result, reinterpret_cast<const char*>(&value) + index * sizeof(double), sizeof(double));
    return result;
}

[[nodiscard]] inline bool lane(const Mask& mask, std::size_t index) {
    return lane(where(mask, Vec(1.0)), index) != 0.0;
}

inline void set_lane(Vec& target, std::size_t index, double value) {
    std::memcpy(reinterpret_cast<char*>(&target) + index * sizeof(double), &value, sizeof(double));
}

}  // namespace ewjets::inline EWJETS_UNIT
