#pragma once

#include "contributions/qcd/dipole_phase_space.hpp"

/// The real emission of NLO QCD, divided into sectors that each hold one dipole's singularities (docs/qcd.md).
/// Observables are blind to flavour, so a sector stands for all its images under the exchange of identical partons
/// and under charge conjugation. Squares are HelicityPair::equal + opposite, with all colour and symmetry factors.
namespace ewjets::inline EWJETS_UNIT {

enum class Sector {
    quark,    ///< the quark emits a gluon, and the Born gluon recoils
    gluon,    ///< the gluon splits into two gluons or two quarks, and the quark recoils
    abelian,  ///< the quark emits a gluon, and the antiquark recoils; suppressed by 1/N^2
};

[[nodiscard]] constexpr DipoleLegs legs_of(Sector sector) {
    return sector == Sector::quark ? DipoleLegs{0, 2} : sector == Sector::gluon ? DipoleLegs{2, 0} : DipoleLegs{0, 1};
}

template <std::size_t N>
struct SubtractedEmission {
    Point<Vec, N> point;
    Vec real;    ///< the sector's share of the squared amplitude
    Vec dipole;  ///< its counter-term, which belongs to the Born point
};

/// q qbar g, which has one sector.
[[nodiscard]] SubtractedEmission<3> subtracted_emission(const DipoleBorn<2>& born, const Splitting& splitting);

/// Four partons; `born` is built on legs_of(sector).
[[nodiscard]] SubtractedEmission<4> subtracted_emission(Sector sector, const DipoleBorn<3>& born,
                                                        const Splitting& splitting);

/// The part of tree_qqg() for a gluon that is polarised along the unit vector n, with n.p_gluon = 0.
[[nodiscard]] Vec polarised_qqg(const Point<Vec, 3>& point, const Momentum<Vec>& n);

}  // namespace ewjets::inline EWJETS_UNIT
