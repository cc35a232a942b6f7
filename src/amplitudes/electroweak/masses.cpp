#include "amplitudes/electroweak/masses.hpp"

namespace ewjets::ew {

LightMasses light_masses(Regularisation scheme) {
    return scheme == Regularisation::mass ? LightMasses{photon_regulator, electron_regulator, quark_regulator}
                                          : LightMasses{};
}

loops::Parameters loop_parameters(const Model& model, double sqrt_s, const Regulators& regulators) {
    using Mass = loops::Mass<double>;
    return {{Mass::zero(), Mass::photon_regulator(square(regulators.photon_mass)),
             Mass::fermion_regulator(square(model.inputs.electron_mass)),
             Mass::fermion_regulator(square(regulators.quark_mass)), Mass::finite(model.mu_z2),
             Mass::finite(model.mu_w2), Mass::finite(square(model.inputs.top_mass))},
            square(regulators.uv_scale.value_or(sqrt_s)),
            square(regulators.ir_scale.value_or(sqrt_s))};
}

}  // namespace ewjets::ew
