#pragma once

#include "kinematics/point.hpp"
#include "numerics/laurent.hpp"
#include "numerics/vec.hpp"

/// Catani and Seymour's operator I (hep-ph/9605323) for dipoles that cover y < alpha (Nagy, hep-ph/0307268), in units
/// of alpha_s/(2 pi) and at mu^2 = s. With two or three partons it is a factor of the squared Born amplitude.
namespace ewjets::inline EWJETS_UNIT {

[[nodiscard]] Laurent<double> integrated_dipoles_qq(double alpha);
[[nodiscard]] Laurent<Vec> integrated_dipoles_qqg(const Point<Vec, 3>& point, double alpha);

}  // namespace ewjets::inline EWJETS_UNIT
