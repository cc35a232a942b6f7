#include "model/model.hpp"

#include <cmath>

#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// From a running to a fixed width, eq. `eq:m_ga_pole`; the same factor serves mass and width.
double to_pole_value(double mass, double width) { return 1.0 / std::sqrt(1.0 + square(width / mass)); }

}  // namespace

Model::Model(const ModelInputs& lep_inputs)
    : inputs(lep_inputs),
      z_mass(inputs.z_mass * to_pole_value(inputs.z_mass, inputs.z_width)),
      z_width(inputs.z_width * to_pole_value(inputs.z_mass, inputs.z_width)),
      w_mass(inputs.w_mass * to_pole_value(inputs.w_mass, inputs.w_width)),
      w_width(inputs.w_width * to_pole_value(inputs.w_mass, inputs.w_width)),
      mu_z2(square(z_mass), -z_mass * z_width),
      mu_w2(square(w_mass), -w_mass * w_width),
      cw2(mu_w2 / mu_z2),
      sw2(1.0 - cw2),
      alpha_0(1.0 / inputs.inverse_alpha),
      alpha_gmu(std::numbers::sqrt2 * inputs.g_mu * square(w_mass) * (1.0 - square(w_mass / z_mass)) / pi) {}

std::complex<double> Model::z_coupling(const Fermion& fermion, Helicity helicity) const {
    const double isospin = helicity == left ? fermion.isospin : 0.0;
    return (isospin - sw2 * fermion.charge) / (std::sqrt(sw2) * std::sqrt(cw2));
}

std::complex<double> Model::exchange(Flavour flavour, Helicity electron, Helicity quark, double s) const {
    const Fermion& quark_type = quark_types[flavour];
    return electron_type.charge * quark_type.charge / s +
           z_coupling(electron_type, electron) * z_coupling(quark_type, quark) / (s - mu_z2);
}

double collision_energy(const Setup& setup) { return setup.beams.sqrt_s.value_or(Model(setup.model).z_mass); }

}  // namespace ewjets
