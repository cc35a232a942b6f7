#pragma once

#include <string>
#include <vector>

#include "model/model.hpp"
#include "phase_space/maps.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// How far towards the soft and collinear limits a method needs points, and how densely (see Map::power).
/// The defaults are for subtraction. A counter-event in another bin leaves a weight 1/y, with a chance of order y for
/// a soft photon and sqrt(y) for a collinear one. These exponents give it a finite fourth moment, so that even the
/// error of the error is finite.
struct Reach {
    double soft = 0.0;  ///< the smallest energy fraction of the photon
    double soft_exponent = 0.7;
    double collinear_exponent = 0.84;
    double angle_shift = 0.0;      ///< for (1 - cos)/2 of the photon
    double invariant_shift = 0.0;  ///< for s_ij/s of the gluon
};

/// A range of the photon's energy fraction xi = 2E/sqrt(s). Each has its own peaks, and so its own integrals.
struct PhotonWindow {
    std::string name;
    Map fraction;
    bool hard;  ///< too hard for any event or counter-event to pass with it along the beam
};

/// Covers reach.soft < xi < 1, with a window of its own for the return to the Z.
[[nodiscard]] std::vector<PhotonWindow> photon_windows(const Model& model, double s, const Selection& cuts,
                                                       const Reach& reach);

}  // namespace ewjets::inline EWJETS_UNIT
