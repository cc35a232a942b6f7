#pragma once

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The real part of Li2(x) for any real x, to about 1e-15.
[[nodiscard]] Vec dilog(const Vec& x);

}  // namespace ewjets::inline EWJETS_UNIT
