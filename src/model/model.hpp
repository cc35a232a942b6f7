#pragma once

#include <complex>

#include "ewjets/setup.hpp"
#include "model/fermions.hpp"

namespace ewjets {

inline constexpr double nanobarn_gev2 = 389379.304;

/// The Standard Model in the complex-mass and G_mu schemes. Masses are pole values in GeV.
struct Model {
    explicit Model(const ModelInputs& lep_inputs);

    /// The coupling to the Z in units of e: (I3 - s_w^2 Q) / (s_w c_w).
    [[nodiscard]] std::complex<double> z_coupling(const Fermion& fermion, Helicity helicity) const;

    /// Photon plus Z exchange between the electron and a quark, Q_e Q_q / s + g_e g_q / (s - mu_Z^2).
    [[nodiscard]] std::complex<double> exchange(Flavour flavour, Helicity electron, Helicity quark, double s) const;

    ModelInputs inputs;
    double z_mass;
    double z_width;
    double w_mass;
    double w_width;
    std::complex<double> mu_z2;  ///< M^2 - i M Gamma
    std::complex<double> mu_w2;
    std::complex<double> cw2;
    std::complex<double> sw2;
    double alpha_0;    ///< the coupling of the relative correction
    double alpha_gmu;  ///< the coupling of the Born term
};

/// sqrt(s) in GeV, with "the Z pole" resolved.
[[nodiscard]] double collision_energy(const Setup& setup);

}  // namespace ewjets
