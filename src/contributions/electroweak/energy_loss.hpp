#pragma once

#include "contributions/collision.hpp"
#include "infrared/unresolved.hpp"

/// Collinear radiation from the beams scales a Born event and boosts it along the beam. Scaling changes no observable,
/// so but for the acceptance every convolution is a number times the Born term. Those numbers are computed here, by
/// quadrature; the migration terms add what the boost does.
namespace ewjets::inline EWJETS_UNIT {

/// A coupling at the energy x s, with the flux, phase space and amplitude of that energy relative to s.
[[nodiscard]] inline Vec scaled_coupling(const SquaredExchange& coupling, const Vec& x, double s) {
    return x * coupling(x * s);
}

/// Each member replaces a coupling of BornCouplings.
struct EnergyLossIntegrals {
    EnergyLossIntegrals(const Collision& collision, const UnresolvedEmission& unresolved);

    double beams;       ///< even: both beams' kernels and spin flips
    double mixed;       ///< odd: the splitting function
    double isr_first;   ///< even: the structure functions at O(alpha)
    double isr_higher;  ///< even: from O(alpha^2) on
};

}  // namespace ewjets::inline EWJETS_UNIT
