#pragma once

#include "contributions/collision.hpp"
#include "infrared/unresolved.hpp"
#include "phase_space/born_space.hpp"

/// What the terms with Born kinematics share.
namespace ewjets::inline EWJETS_UNIT {

[[nodiscard]] inline HelicityPair born_tree(const Point<Vec, 2>& point) { return tree_qq(point); }
[[nodiscard]] inline HelicityPair born_tree(const Point<Vec, 3>& point) { return tree_qqg(point); }

template <std::size_t N>
[[nodiscard]] inline Point<Vec, 2> charged_legs(const Point<Vec, N>& point) {
    return {point.electron_energy, point.positron_energy, {point.out[quark_leg], point.out[antiquark_leg]}};
}

template <std::size_t N>
[[nodiscard]] inline ChargedEvent charged_event(const Selector& selector, const Point<Vec, N>& point,
                                                const Observed<N>& observed) {
    return {charged_legs(point),
            {selector.collinear_photon_limit(observed, quark_leg),
             selector.collinear_photon_limit(observed, antiquark_leg)}};
}

[[nodiscard]] inline double smallest_born_y(const Collision& collision) {
    return std::max(collision.smallest_visible_y, collision.setup.run.technical_cut);
}

/// A moment or the energy correlation reaches down to y = 0 but gives that region no weight, so the density follows
/// it only as far as a bin needs.
[[nodiscard]] inline TwoJetReach two_jet_reach(const Collision& collision) {
    return {smallest_born_y(collision), collision.smallest_visible_y > 0
                                            ? 0.0
                                            : std::min(finest_binned_invariant(collision.setup.histograms), 1e-3)};
}

/// Born events whose quark has an angle to the electron with a cosine in the given range.
template <std::size_t N>
[[nodiscard]] inline BornSpace<N> born_space(const Collision& collision, double cos_min, double cos_max) {
    return {collision.sqrt_s, Map::flat(cos_min, cos_max), two_jet_reach(collision)};
}

}  // namespace ewjets::inline EWJETS_UNIT
