#include "analysis/event_shapes.hpp"

#include "kinematics/lorentz.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Turns the 0/0 of an unobserved particle into 0.
Vec ratio_or_zero(const Vec& numerator, const Vec& denominator) { return numerator / max(denominator, Vec(1e-300)); }

/// In the rest frame the thrust axis is the longest sum of one or two momenta; this returns that sum.
Momentum<Vec> leading_hemisphere(const std::array<Momentum<Vec>, 4>& p) {
    Momentum<Vec> best = p[0];
    Vec longest = square(best.e);
    const auto consider = [&](const Momentum<Vec>& candidate, const Vec& length2) {
        best = choose(length2 > longest, candidate, best);
        longest = max(length2, longest);
    };
    for (std::size_t i = 1; i < 4; ++i) {
        consider(p[i], square(p[i].e));
        const Momentum<Vec> pair = p[0] + p[i];
        consider(pair, spatial_dot(pair, pair));
    }
    return best;
}

}  // namespace

ThrustShapes thrust_shapes(const Observed<3>& event) {
    const auto& [low, middle, high] = event.y_sorted;
    const Vec broadening = sqrt(max(low * middle * high, Vec(0.0))) / (1.0 - low);
    return {low, low, broadening, broadening};
}

ThrustShapes thrust_shapes(const Observed<4>& event) {
    const Momentum<Vec> hemisphere = leading_hemisphere(event.rest);
    const Vec length2 = spatial_dot(hemisphere, hemisphere);
    const Vec length = sqrt(length2);
    const Momentum<Vec> axis = (1.0 / length) * hemisphere;

    Vec forward(0.0);
    Vec total(0.0);
    for (const Momentum<Vec>& p : event.rest) {
        const Vec along = spatial_dot(p, axis);
        const Momentum<Vec> across = p - along * axis;
        const Vec half_transverse = 0.5 * sqrt(spatial_dot(across, across));
        forward += where(along > Vec(0.0), half_transverse);
        total += half_transverse;
    }
    const Vec heavier_energy = max(hemisphere.e, 1.0 - hemisphere.e);
    return {1.0 - 2.0 * length, square(heavier_energy) - length2, max(forward, total - forward), total};
}

Vec c_parameter(const Observed<3>& event) {
    const auto& [low, middle, high] = event.y_sorted;
    return ratio_or_zero(6.0 * low * middle * high, (low + middle) * (low + high) * (middle + high));
}

/// C = 3 sum_{i<j} E_i E_j sin^2(theta_ij) for unit total energy.
Vec c_parameter(const Observed<4>& event) {
    Vec sum(0.0);
    for (const EnergyPair& pair : energy_pairs(event)) {
        sum += pair.weight * pair.one_minus_cos * (2.0 - pair.one_minus_cos);
    }
    return 1.5 * sum;
}

EnergyPairs energy_pairs(const Observed<3>& event) {
    const auto& y = event.y_without;
    EnergyPairs pairs;
    pairs.fill({Vec(0.0), Vec(0.0)});
    for (std::size_t k = 0; k < 3; ++k) {
        const Vec weight = 0.5 * (y[k] + y[(k + 1) % 3]) * (y[k] + y[(k + 2) % 3]);
        pairs[k] = {ratio_or_zero(y[k], weight), weight};
    }
    return pairs;
}

EnergyPairs energy_pairs(const Observed<4>& event) {
    const auto& p = event.rest;
    EnergyPairs pairs;
    std::size_t next = 0;
    for (std::size_t j = 1; j < 4; ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            const Vec weight = 2.0 * p[i].e * p[j].e;
            pairs[next++] = {ratio_or_zero(invariant(p[i], p[j]), weight), weight};
        }
    }
    return pairs;
}

}  // namespace ewjets::inline EWJETS_UNIT
