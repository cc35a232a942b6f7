#include "io/blha/evaluation.hpp"

#include <fmt/core.h>

#include <cmath>

#include "amplitudes/point_amplitudes.hpp"
#include "model/model.hpp"
#include "numerics/constants.hpp"

namespace ewjets::blha {
namespace {

using Leg = Momentum<double>;

Leg leg_at(std::span<const double> momenta, std::size_t index) {
    const std::span<const double> p = momenta.subspan(numbers_per_leg * index);
    return {p[0], p[1], p[2], p[3]};
}

Leg at_rest_of(const Leg& total, const Leg& p) {
    const double mass = std::sqrt(dot(total, total));
    const double energy = dot(total, p) / mass;
    Leg boosted = p - ((p.e + energy) / (total.e + mass)) * total;
    boosted.e = energy;
    return boosted;
}

/// A proper rotation that takes `axis` to +z. A reflection would not do: the weak interaction tells them apart.
Leg with_z_along(const Leg& axis, const Leg& p) {
    const double azimuth = std::atan2(axis.y, axis.x);
    const double polar = std::atan2(std::hypot(axis.x, axis.y), axis.z);
    const double x = std::cos(azimuth) * p.x + std::sin(azimuth) * p.y;
    const double y = std::cos(azimuth) * p.y - std::sin(azimuth) * p.x;
    return {p.e, std::cos(polar) * x - std::sin(polar) * p.z, y, std::sin(polar) * x + std::cos(polar) * p.z};
}

/// In the rest frame of the beams, with the electron along +z.
std::vector<Leg> final_state(const Subprocess& subprocess, std::span<const double> momenta) {
    const Leg total = leg_at(momenta, 0) + leg_at(momenta, 1);
    const double sqrt_s = std::sqrt(dot(total, total));
    const Leg electron = at_rest_of(total, leg_at(momenta, subprocess.electron));
    std::vector<Leg> legs;
    double energy = 0;
    for (const std::size_t index : subprocess.legs) {
        energy += legs.emplace_back(with_z_along(electron, at_rest_of(total, leg_at(momenta, index)))).e;
    }
    if (!(std::abs(energy - sqrt_s) < 1e-6 * sqrt_s)) {
        throw InputError(fmt::format("the beams have {:.9g} GeV in their rest frame, and the final state {:.9g} GeV",
                                     sqrt_s, energy));
    }
    return legs;
}

/// From mu^2 = s to mu^2 = s exp(log): the factor (mu^2/s)^eps, and the running of each alpha_s of the Born term.
Laurent<double> at_scale(const Laurent<double>& v, double log, const Amplitude& amplitude, double born) {
    constexpr double beta_0 = 11 * c_a / 6 - 2 * t_r * light_quark_count / 3;
    const double running = amplitude.loop == Loop::qcd ? amplitude.alpha_s_power * beta_0 * born : 0;
    return {v.pole2, v.pole1 + log * v.pole2, v.finite + log * (v.pole1 + running) + log * log / 2 * v.pole2};
}

}  // namespace

Squares evaluate(const Subprocess& subprocess, const Parameters& parameters, std::span<const double> momenta,
                 double mu) {
    const Amplitude& amplitude = subprocess.amplitude;
    const bool has_loop = amplitude.loop != Loop::none;
    if (has_loop && !(mu > 0 && std::isfinite(mu))) {
        throw InputError(fmt::format("the renormalisation scale is {}; it must be positive", mu));
    }
    const Model model(parameters.model_inputs());
    const std::vector<Leg> legs = final_state(subprocess, momenta);
    const double couplings = square(4 * pi * model.alpha_gmu) *
                             std::pow(4 * pi * model.alpha_0, amplitude.alpha_power - 2) *
                             std::pow(4 * pi * parameters.alpha_s(), amplitude.alpha_s_power);
    const double loop_coupling = (amplitude.loop == Loop::qcd ? parameters.alpha_s() : model.alpha_0) / (2 * pi);
    const double spin_average = 0.25;

    Squares sum;
    const std::vector<AmplitudeRow> rows{{subprocess.flavour, -1, 0, legs}, {subprocess.flavour, 1, 0, legs}};
    for (const std::vector<double>& values : evaluate_amplitudes(amplitude.process, model.inputs, rows)) {
        const double born = spin_average * amplitude.symmetry_factor * couplings * values[0];
        sum.born += born;
        if (has_loop) {
            sum.loop.pole2 += loop_coupling * born * values[1];
            sum.loop.pole1 += loop_coupling * born * values[2];
            sum.loop.finite += loop_coupling * born * values[3];
        }
    }
    if (has_loop) {
        const double s = invariant(leg_at(momenta, 0), leg_at(momenta, 1));
        sum.loop = at_scale(sum.loop, std::log(mu * mu / s), amplitude, loop_coupling * sum.born);
    }
    return sum;
}

}  // namespace ewjets::blha
