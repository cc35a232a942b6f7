#pragma once

#include "contributions/electroweak/energy_loss.hpp"
#include "contributions/electroweak/virtual_correction.hpp"
#include "contributions/term.hpp"
#include "infrared/slicing.hpp"

/// The terms of eqs. `master_had` (N = 2 Born partons) and `master_eq` (N = 3).
namespace ewjets::inline EWJETS_UNIT {

/// What the electroweak terms of one set-up share.
struct Electroweak {
    explicit Electroweak(const SharedCollision& shared);

    SharedCollision collision;
    std::unique_ptr<const UnresolvedEmission> unresolved;
    const Slicing* slicing;  ///< the same object, or null with subtraction
    EnergyLossIntegrals energy_loss;
    VirtualCorrection loops;
};

using SharedElectroweak = std::shared_ptr<const Electroweak>;

/// The Born term; unless `electroweak` is null, with every correction that is a function times it.
template <std::size_t N>
void add_born_terms(const SharedCollision& collision, const SharedElectroweak& electroweak, Terms& terms);

/// The one-loop amplitude, less the estimate that the Born term holds.
template <std::size_t N>
void add_loop_term(const SharedElectroweak& electroweak, Terms& terms);

/// The effect of the boost that collinear radiation from the beams gives an event.
template <std::size_t N>
void add_migration_terms(const SharedElectroweak& electroweak, Terms& terms);

/// q qbar gamma as a three-jet event, with its QCD correction.
void add_photon_jet_terms(const SharedElectroweak& electroweak, Terms& terms);

/// A real photon: less its dipoles, or outside the slices.
template <std::size_t N>
void add_real_terms(const SharedElectroweak& electroweak, Terms& terms);

/// For one-cutoff slicing: OneCutoffSlicing::soft_excess.
template <std::size_t N>
void add_soft_excess_term(const SharedCollision& collision, Terms& terms);

}  // namespace ewjets::inline EWJETS_UNIT
