#pragma once

#include <memory>

#include "analysis/booking.hpp"
#include "analysis/selection.hpp"
#include "contributions/couplings.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// From a squared coupling of 1 to units of alpha/(2 pi), for each real photon or gluon.
inline constexpr double per_emission = 8 * pi_squared;

/// What all terms of one set-up share.
struct Collision {
    explicit Collision(const Setup& run_setup)
        : setup(run_setup),
          model(setup.model),
          sqrt_s(collision_energy(setup)),
          s(square(sqrt_s)),
          flux(square(4 * pi * model.alpha_gmu) * nanobarn_gev2 / (2 * s)),
          smallest_visible_y(smallest_visible_invariant(setup.histograms)),
          selector(setup.selection, s),
          helicity_weight(helicity_weights(setup.beams.electron_polarisation, setup.beams.positron_polarisation)),
          born(model, setup.beams),
          emission(model, setup.beams, s) {}

    /// Turns a phase-space weight times a squared amplitude into nb, for a process with so many partons and photons.
    [[nodiscard]] double to_nanobarn(std::size_t particles) const {
        return flux * (particles > 2 ? per_emission : 1.0) * (particles > 3 ? per_emission : 1.0);
    }

    Setup setup;
    Model model;
    double sqrt_s;
    double s;
    double flux;                ///< 1/(2s) and the Born couplings e^4, in nb
    double smallest_visible_y;  ///< three-parton events with a smaller s_ij/s enter no histogram; may be 0
    Selector selector;
    std::array<double, 2> helicity_weight;  ///< by the electron's helicity
    BornCouplings born;
    EmissionCouplings emission;
};

using SharedCollision = std::shared_ptr<const Collision>;

}  // namespace ewjets::inline EWJETS_UNIT
