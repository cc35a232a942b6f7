#pragma once

#include "amplitudes/electroweak/number.hpp"
#include "ewjets/setup.hpp"
#include "loops/tensor/scalar_basis.hpp"
#include "model/model.hpp"

namespace ewjets::ew {

/// The masses in the loops, as indices into loops::Parameters::masses.
enum MassName : loops::MassId {
    massless,
    photon_regulator,
    electron_regulator,
    quark_regulator,
    z_mass,
    w_mass,
    top_mass
};

/// The masses in loops with a photon. All other loops are finite, and keep their light fermions massless.
struct LightMasses {
    MassName photon = massless;
    MassName electron = massless;
    MassName quark = massless;
};

[[nodiscard]] LightMasses light_masses(Regularisation scheme);

[[nodiscard]] loops::Parameters loop_parameters(const Model& model, double sqrt_s, const Regulators& regulators);

/// The top quark as it enters the loops of a bottom quark.
struct TopQuark {
    explicit TopQuark(const Model& model) : mass2(square(model.inputs.top_mass)), yukawa2(mass2 / model.mu_w2) {}

    double mass2;
    Number yukawa2;  ///< m_t^2 / mu_W^2, the Goldstone boson's squared coupling in units of the W's
};

}  // namespace ewjets::ew
