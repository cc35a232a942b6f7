#pragma once

#include "amplitudes/electroweak/diagram_set.hpp"
#include "amplitudes/electroweak_loop.hpp"

namespace ewjets::ew {

/// For one flavour and one pair of helicities: what multiplies each member of Interference, divided by the exchange
/// of a photon and a Z at tree level.
struct Couplings {
    double tree = 0.0;  ///< |exchange|^2

    /// The corrections that multiply the tree: boson self-energies, counterterms, field constants, electron vertex.
    Number weak_factor;
    loops::Integral<double> photonic_factor;

    Number photon_on_quark;
    Number z_on_quark;
    Number w_external;
    Number w_internal;
    Number w_internal_flipped;
    Number two_photons;
    Number photon_and_z;
    Number two_z;
    Number two_w;
};

using CouplingTable = ByFlavour<ByHelicity<Couplings>>;

[[nodiscard]] CouplingTable couplings_at(const Model& model, double s, const loops::Parameters& parameters,
                                         const LightMasses& light, SpoiledTerm spoiled);

}  // namespace ewjets::ew
