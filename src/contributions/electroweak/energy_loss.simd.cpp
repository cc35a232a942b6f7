#include "contributions/electroweak/energy_loss.hpp"

#include <cmath>

#include "infrared/structure_function.hpp"
#include "numerics/quadrature.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

constexpr double finest_loss = 1e-8;

/// Over the losses 1 - x that pass the cut on s', when the share `kept` of s is left to begin with.
Quadrature passing_losses(const Collision& collision, double kept, double finest_at_cut) {
    const double s = kept * collision.s;
    const double x_min = collision.setup.selection.s_fraction_min / kept;
    const Model& model = collision.model;
    const Feature soft{0.0, finest_loss};
    const Feature resonance{1.0 - square(model.z_mass) / s, 0.5 * model.z_mass * model.z_width / s};
    const Feature cut{1.0 - x_min, finest_at_cut * x_min};
    return {0.0, 1.0 - x_min, {soft, resonance, cut}};
}

/// The integral of [kernel]_+ times the coupling, which the cut sets to zero for large losses.
template <class Kernel>
double plus_convolution(const Collision& collision, const SquaredExchange& coupling, const Kernel& kernel) {
    const double at_full_energy = coupling.at(collision.s);
    const double cut = 1.0 - collision.setup.selection.s_fraction_min;
    const double passing = passing_losses(collision, 1.0, 1.0).integrate([&](const Vec& loss) {
        return kernel(loss) * (scaled_coupling(coupling, 1.0 - loss, collision.s) - at_full_energy);
    });
    return passing - at_full_energy * Quadrature(cut, 1.0, {{0.0, cut}}).integrate(kernel);
}

/// One structure function, convolved with f(x) for x `kept` above the cut.
template <class Function>
double radiated(const Collision& collision, const StructureFunction& gamma, double kept, double finest_at_cut,
                const Function& f) {
    const double at_full_energy = lane(f(Vec(1.0)), 0);
    const double loss_max = 1.0 - collision.setup.selection.s_fraction_min / kept;
    const double rest = passing_losses(collision, kept, finest_at_cut).integrate([&](const Vec& loss) {
        const Vec value = f(1.0 - loss);
        const Vec soft = gamma.soft_norm * gamma.soft_power * xsimd::exp((gamma.soft_power - 1.0) * xsimd::log(loss));
        return soft * (value - at_full_energy) + gamma.regular(loss) * value;
    });
    return gamma.soft_norm * std::pow(loss_max, gamma.soft_power) * at_full_energy + rest;
}

/// Eq. `LL_cross`.
double both_radiated(const Collision& collision, const StructureFunction& gamma) {
    const auto second_radiated = [&](double x_1) {
        return radiated(collision, gamma, x_1, 1.0,
                        [&](const Vec& x_2) { return scaled_coupling(collision.born.even, x_1 * x_2, collision.s); });
    };
    return radiated(collision, gamma, 1.0, 1e-5, [&](const Vec& x_1) {
        Vec values(0.0);
        for (std::size_t index = 0; index < lane_count; ++index) {
            set_lane(values, index, second_radiated(lane(x_1, index)));
        }
        return values;
    });
}

}  // namespace

EnergyLossIntegrals::EnergyLossIntegrals(const Collision& collision, const UnresolvedEmission& unresolved) {
    const BornCouplings& born = collision.born;
    const StructureFunction gamma(collision.model, collision.s);
    const double spin_flips = passing_losses(collision, 1.0, 1.0).integrate([&](const Vec& loss) {
        return loss * (scaled_coupling(born.flipped[0], 1.0 - loss, collision.s) +
                       scaled_coupling(born.flipped[1], 1.0 - loss, collision.s));
    });
    beams = spin_flips +
            2 * plus_convolution(collision, born.even, [&](const Vec& loss) { return unresolved.beam_kernel(loss); });
    mixed = plus_convolution(collision, born.odd, splitting);
    isr_first = 2 * plus_convolution(collision, born.even, [&](const Vec& loss) { return gamma.first_order(loss); });
    isr_higher = both_radiated(collision, gamma) - born.even.at(collision.s) - isr_first;
}

}  // namespace ewjets::inline EWJETS_UNIT
