#include "analysis/selection.hpp"

#include "analysis/jets.hpp"
#include "kinematics/lorentz.hpp"

namespace ewjets::inline EWJETS_UNIT {

Observed<2> Selector::observe(const Point<Vec, 2>& point, Content content) const {
    const Mask both_seen = in_acceptance(point.out[0]) && in_acceptance(point.out[1]);
    return {both_seen && point.s() > Vec(s_min_), content, point.out};
}

Observed<3> Selector::observe(const Point<Vec, 3>& point, Content content) const {
    const auto seen = [&](std::size_t leg) { return where(in_acceptance(point.out[leg]), point.out[leg]); };
    const std::array<Momentum<Vec>, 3> lab = {seen(0), seen(1), seen(2)};
    const Vec s_12 = invariant(lab[1], lab[2]);
    const Vec s_02 = invariant(lab[0], lab[2]);
    const Vec s_01 = invariant(lab[0], lab[1]);
    const Vec s_visible = s_12 + s_02 + s_01;
    const Vec inverse = 1.0 / s_visible;
    const std::array<Vec, 3> y = {s_12 * inverse, s_02 * inverse, s_01 * inverse};

    const Vec lower = min(y[0], y[1]);
    const Vec upper = max(y[0], y[1]);
    const std::array<Vec, 3> sorted = {min(lower, y[2]), max(lower, min(upper, y[2])), max(upper, y[2])};

    Observed<3> event{s_visible > Vec(s_min_), content, lab, y, sorted};
    if (content == Content::with_photon) {
        event.passed = event.passed && y[0] + y[1] <= cuts_.photon_fraction_max * jet_fraction(event, 2);
    }
    return event;
}

Observed<4> Selector::observe(const Point<Vec, 4>& point, Content content) const {
    Observed<4> event;
    event.content = content;
    for (std::size_t leg = 0; leg < 4; ++leg) {
        event.lab[leg] = where(in_acceptance(point.out[leg]), point.out[leg]);
    }
    const Momentum<Vec> first_pair = event.lab[0] + event.lab[1];
    const Momentum<Vec> second_pair = event.lab[2] + event.lab[3];
    const Vec s_visible = invariant(event.lab[0], event.lab[1]) + invariant(event.lab[2], event.lab[3]) +
                          invariant(first_pair, second_pair);  // exactly zero for a single particle
    event.passed = s_visible > Vec(s_min_);

    const Vec mass = sqrt(s_visible);
    const RestFrame frame(first_pair + second_pair, mass);
    const Vec unit = 1.0 / mass;
    for (std::size_t leg = 0; leg < 4; ++leg) {
        event.rest[leg] = unit * frame.to_rest(event.lab[leg]);
    }
    if (content == Content::with_photon) {
        const Vec jet_energy = energy_of_last_jet(event.rest, cuts_.photon_y_cut);
        event.passed = event.passed && event.rest[3].e <= cuts_.photon_fraction_max * jet_energy;
    }
    return event;
}

Vec Selector::jet_fraction(const Observed<3>& event, std::size_t leg) const {
    // Durham joins the two softer particles first; the hardest has the smallest y_without.
    const auto& [low, middle, high] = event.y_sorted;
    const Mask two_jets = low * (low + middle) < cuts_.photon_y_cut * (low + high);
    const Mask one_jet = square(1.0 - low) < Vec(cuts_.photon_y_cut);
    const Vec fraction = select(two_jets && event.y_without[leg] > low, 1.0 + low, 1.0 - event.y_without[leg]);
    return select(one_jet, Vec(2.0), fraction);
}

Vec Selector::collinear_photon_limit(const Observed<2>& /*event*/, std::size_t /*leg*/) const {
    return Vec::broadcast(cuts_.photon_fraction_max);
}

Vec Selector::collinear_photon_limit(const Observed<3>& event, std::size_t leg) const {
    const Vec allowed = cuts_.photon_fraction_max * jet_fraction(event, leg);
    const Vec own = 1.0 - event.y_without[leg];
    return select(allowed < own, allowed / own, Vec(1.0));
}

}  // namespace ewjets::inline EWJETS_UNIT
