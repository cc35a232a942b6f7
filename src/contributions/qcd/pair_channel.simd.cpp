#include "contributions/qcd/pair_channel.hpp"

#include <cmath>

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// 2 |p| / sqrt(s) of either pair.
Vec pair_velocity(double s, const Vec& first_mass2, const Vec& second_mass2) {
    return sqrt(max(square(s - first_mass2 - second_mass2) - 4.0 * first_mass2 * second_mass2, Vec(0.0))) / s;
}

/// A daughter's share of its pair, dense at both ends: there it joins the other pair in one jet.
Vec daughter_share(const Vec& u) { return select(u < Vec(0.5), 2.0 * square(u), 1.0 - 2.0 * square(1.0 - u)); }
Vec share_density(const Vec& share) { return 1.0 / sqrt(8.0 * max(min(share, 1.0 - share), Vec(1e-20))); }

/// The daughters of a pair that moves along `direction` z, from light-cone components, which lose no digits.
[[gnu::noinline]] std::array<Momentum<Vec>, 2> pair_decay(const Vec& mass2, const Vec& plus, double direction,
                                                          const Vec& share, const Angle& twist, const Angle& polar) {
    const Vec minus = mass2 / plus;
    const Vec transverse = sqrt(mass2 * share * (1.0 - share));
    const auto daughter = [&](const Vec& own, const Vec& rest, const Vec& kick) {
        return rotated_about_y({0.5 * (own * plus + rest * minus), kick * twist.cos, kick * twist.sin,
                                0.5 * direction * (own * plus - rest * minus)},
                               polar);
    };
    return {daughter(share, 1.0 - share, transverse), daughter(1.0 - share, share, -transverse)};
}

}  // namespace

// An interference falls off the resonance only like one propagator, so the sampled peak is three times too wide.
PairChannel::PairChannel(const Model& model, double sqrt_s)
    : sqrt_s_(sqrt_s),
      s_(square(sqrt_s)),
      peak_(square(model.z_mass)),
      width_(3 * model.z_mass * model.z_width),
      z_share_(s_ > peak_ + width_ ? 0.35 : 0.0),
      z_norm_(width_ / (std::atan((s_ - peak_) / width_) + std::atan(peak_ / width_))),
      resonance_(Map::resonance(0.0, s_, peak_, width_)) {}

Vec PairChannel::pair_mass2(const Vec& u) const {
    const Vec continuum = s_ * square(u / (1.0 - z_share_));
    if (z_share_ == 0.0) {
        return continuum;
    }
    const Vec beyond = (u - (1.0 - z_share_)) / z_share_;
    return select(beyond > Vec(0.0), resonance_(abs(beyond)).value, continuum);
}

Vec PairChannel::mass2_density(const Vec& mass2) const {
    return (1.0 - z_share_) / (2.0 * sqrt(s_ * mass2)) + z_share_ * z_norm_ / (square(mass2 - peak_) + square(width_));
}

Vec PairChannel::density(const Pair& first, const Pair& second) const {
    const Vec first_mass2 = abs(invariant(first[0], first[1]));
    const Vec second_mass2 = abs(invariant(second[0], second[1]));
    const Vec velocity = pair_velocity(s_, first_mass2, second_mass2);
    const auto share = [&](const Pair& own, const Pair& other) {
        return 0.5 + dot(own[0] - own[1], other[0] + other[1]) / (s_ * velocity);
    };
    constexpr double volume = two_body_volume * square(two_body_volume / (2 * pi));
    return mass2_density(first_mass2) * mass2_density(second_mass2) * share_density(share(first, second)) *
           share_density(share(second, first)) / (volume * velocity);
}

WeightedPoint<4> PairChannel::operator()(std::span<const Vec> u) const {
    const Vec first_mass2 = pair_mass2(u[0]);
    const Vec second_mass2 = pair_mass2(u[1]);
    const Vec velocity = pair_velocity(s_, first_mass2, second_mass2);
    const Vec imbalance = (first_mass2 - second_mass2) / s_;
    const Angle polar = polar_angle(2.0 * u[4]);
    const auto first = pair_decay(first_mass2, 0.5 * sqrt_s_ * (1.0 + imbalance + velocity), 1.0, daughter_share(u[2]),
                                  azimuth(u[5]), polar);
    const auto second = pair_decay(second_mass2, 0.5 * sqrt_s_ * (1.0 - imbalance + velocity), -1.0,
                                   daughter_share(u[3]), azimuth(u[6]), polar);

    const Vec both = density(first, second) + density({first[0], second[1]}, {second[0], first[1]});
    const Vec beam(sqrt_s_ / 2);
    return {{beam, beam, {first[0], first[1], second[0], second[1]}},
            where(sqrt(first_mass2) + sqrt(second_mass2) < Vec(sqrt_s_), 2.0 / both)};
}

}  // namespace ewjets::inline EWJETS_UNIT
