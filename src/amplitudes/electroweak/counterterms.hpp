#pragma once

#include "amplitudes/electroweak/masses.hpp"

/// Renormalisation in the complex-mass scheme (section 4 of hep-ph/0505042), in units of alpha/(4 pi) and without
/// ultraviolet poles. No real part is taken. The field constants of the bosons cancel and are left out.
namespace ewjets::ew {

struct Counterterms {
    Counterterms(const Model& model, double uv_scale2);

    Number mu_z2;
    Number mu_w2;
    Number sw;
    Number charge;  ///< delta Z_e of the G_mu scheme
};

/// The share of a heavy boson in the field constant of a massless fermion, in units of its squared coupling.
[[nodiscard]] Number weak_field_constant(const loops::Parameters& parameters, MassName boson, MassName fermion,
                                         const Number& yukawa2);

/// The share of the photon, in units of the squared charge.
[[nodiscard]] loops::Integral<double> photonic_field_constant(const loops::Parameters& parameters, MassName fermion);

}  // namespace ewjets::ew
