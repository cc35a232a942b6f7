#include "amplitudes/electroweak/counterterms.hpp"

#include <cmath>

#include "amplitudes/electroweak/self_energies.hpp"

namespace ewjets::ew {

Counterterms::Counterterms(const Model& model, double uv_scale2) {
    const Number z2 = model.mu_z2;
    const Number w2 = model.mu_w2;
    const Number sw2 = model.sw2;
    const Number cw2 = model.cw2;

    // The self-energies are expanded about the real masses. For the W that misses a term alpha/pi, because the
    // photon's branch point lies on the pole.
    const WithSlope z_on_shell = SelfEnergies(model, uv_scale2, z2.re).z();
    const WithSlope w_on_shell = SelfEnergies(model, uv_scale2, w2.re).w();
    mu_z2 = z_on_shell.value + (z2 - z2.re) * z_on_shell.slope;
    mu_w2 = w_on_shell.value + (w2 - w2.re) * (w_on_shell.slope - 4.0);
    const Number relative_sw = 0.5 * cw2 / sw2 * (mu_z2 / z2 - mu_w2 / w2);
    sw = relative_sw * sqrt(sw2);

    // The photon's vacuum polarisation at k^2 = 0 cancels between the Thomson limit and Delta r, and with it every
    // light fermion mass. It is left out of both.
    const SelfEnergies at_zero(model, uv_scale2, 0.0);
    const Number mixing = at_zero.photon_z().value / z2;
    const Number tan_w = sqrt(sw2) / sqrt(cw2);
    const Number muon_decay = (6.0 + (7.0 - 4.0 * sw2) / (2.0 * sw2) * log(cw2)) / sw2;
    const Number delta_r = -2.0 * relative_sw + (at_zero.w().value - mu_w2) / w2 + 2.0 * mixing / tan_w + muon_decay;
    charge = -tan_w * mixing - 0.5 * delta_r;
}

Number weak_field_constant(const loops::Parameters& parameters, MassName boson, MassName fermion,
                           const Number& yukawa2) {
    const auto b1 = loops::b1(0.0, parameters.masses[fermion], parameters.masses[boson], parameters.uv_scale2).finite;
    return (2.0 + yukawa2) * b1 + 1.0;
}

loops::Integral<double> photonic_field_constant(const loops::Parameters& parameters, MassName fermion) {
    if (fermion == massless) {
        return {.pole1 = 1.0, .finite = std::log(parameters.ir_scale2 / parameters.uv_scale2)};
    }
    const double m2 = parameters.masses[fermion].squared.re;
    const double photon_mass2 = parameters.masses[photon_regulator].squared.re;
    return {.finite = std::log(m2 / parameters.uv_scale2) - 2.0 * std::log(photon_mass2 / m2) - 4.0};
}

}  // namespace ewjets::ew
