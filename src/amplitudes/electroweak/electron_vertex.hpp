#pragma once

#include "amplitudes/electroweak/masses.hpp"

namespace ewjets::ew {

/// The unrenormalised form factors of the electron, by the boson in the loop; see VertexTerms.
struct ElectronVertex {
    loops::Integral<double> photon;
    Number z;
    Number w_external;
    Number w_internal;
};

[[nodiscard]] ElectronVertex electron_vertex(const Model& model, double s, const loops::Parameters& parameters,
                                             const LightMasses& light);

}  // namespace ewjets::ew
