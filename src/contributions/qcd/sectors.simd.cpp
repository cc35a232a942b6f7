#include "contributions/qcd/sectors.hpp"

#include "amplitudes/four_parton_chains.hpp"
#include "amplitudes/trees.hpp"
#include "numerics/inlining.hpp"

// In the four-parton points below the emitted parton j is leg 2, and the colour flows along 0, 2, 3, 1.
namespace ewjets::inline EWJETS_UNIT {
namespace {

Vec both_helicities(const HelicityPair& squares) { return squares.equal + squares.opposite; }

/// Catani and Seymour's V / (2 p_i.p_j) for q -> q g, without colour factor.
Vec quark_kernel(const DipoleFrame& frame, const Splitting& s) {
    return 2.0 * (2.0 / s.softness_of_j() - 1.0 - s.z) / (s.y * frame.mass2);
}

/// The emitter's share of the antenna ijk: the partial fraction s_jk / (s_ij + s_jk).
Vec emitter_share(const Splitting& s) { return s.one_minus_z * (1.0 - s.y) / s.softness_of_j(); }

/// Two gluons can each be the unresolved one. The share of leg 2 is its 1/k_T^2 over the sum for both, where
/// k_T^2 = s_ij s_jk / s_ijk refers to its colour neighbours.
Vec share_of_leg_2(const SpinorProducts<4>& p, FermionLine around_2, FermionLine around_3) {
    const auto [a, b] = around_2;
    const auto [c, d] = around_3;
    const Vec own = p.s(a, 2, b) * p.s(c, 3) * p.s(3, d);
    return own / (own + p.s(c, 3, d) * p.s(a, 2) * p.s(2, b));
}

template <Vec GluonOrderings::*Part>
Vec two_gluons(const SpinorProducts<4>& p, const PartonPropagators& propagators) {
    return 16.0 * (gluon_orderings(p, propagators, p.left_electron).*Part +
                   gluon_orderings(p, propagators, p.left_electron.reversed()).*Part);
}

/// Four quarks of all flavours, with the current on the line (0, 1), without singlet terms. All products of a
/// direct and an exchanged amplitude are images of one, of which the part s_03 / (s_03 + s_23) is taken twice.
Vec four_quarks(const SpinorProducts<4>& p, const PartonPropagators& propagators) {
    Vec direct(0.0);
    Vec exchanged(0.0);
#pragma GCC unroll 2
    for (const FermionLine leptons : {p.left_electron, p.left_electron.reversed()}) {
        const ComplexVec same_chirality = pair_from_quarks(p, propagators, {0, 1}, {2, 3}, leptons);
        direct += norm(same_chirality) + norm(pair_from_quarks(p, propagators, {0, 1}, {3, 2}, leptons));
        exchanged += (same_chirality * conj(pair_from_quarks(p, propagators, {2, 1}, {0, 3}, leptons))).re;
    }
    const Vec& pole = propagators.pair(2, 3);
    return 16.0 * pole *
           (light_quark_count * direct_quarks_colour * pole * direct -
            4 * exchanged_quarks_colour * exchanged / (p.s(0, 3) + p.s(2, 3)));
}

/// g -> g g and g -> q qbar with their spin correlations, for both choices of the spectator.
Vec gluon_dipoles(const DipoleBorn<3>& born, const Splitting& s) {
    const Vec unpolarised = both_helicities(tree_qqg(born.point));
    const Vec correlated = 2.0 * s.z * s.one_minus_z * polarised_qqg(born.point, s.transverse);
    const Vec soft_i = s.softness_of_i();
    const Vec soft_j = s.softness_of_j();

    // The kernel is symmetric in the two gluons. As in share_of_leg_2(), j takes the part where it is the softer.
    const Vec share = soft_i / (soft_i + soft_j);
    const Vec gluons = 2 * c_a * share * ((1.0 / soft_i + 1.0 / soft_j - 2.0) * unpolarised + correlated);
    const Vec quarks = t_r * light_quark_count * (unpolarised - 2.0 * correlated);
    return 2.0 * (gluons + quarks) / (s.y * born.frame.mass2);
}

}  // namespace

Vec polarised_qqg(const Point<Vec, 3>& point, const Momentum<Vec>& n) {
    const auto& [quark, antiquark, gluon] = point.out;
    const Vec quark_pole = 1.0 / invariant(quark, gluon);
    const Vec antiquark_pole = 1.0 / invariant(antiquark, gluon);
    const Vec along_quark = quark_pole * dot(n, quark);
    const Vec along_antiquark = dot(n, antiquark);
    const auto for_lepton_line = [&](const Vec& s_quark, const Vec& s_antiquark, const Momentum<Vec>& lepton) {
        const Vec current =
            s_antiquark * along_quark - (s_quark * antiquark_pole + 1.0) * along_antiquark + dot(n, lepton);
        return 0.5 * point.s() * quark_pole * antiquark_pole * square(s_quark - s_antiquark) + 2.0 * square(current);
    };
    return 8 * colour_count * c_f *
           (for_lepton_line(point.with_positron(quark), point.with_electron(antiquark), point.electron()) +
            for_lepton_line(point.with_electron(quark), point.with_positron(antiquark), point.positron()));
}

SubtractedEmission<3> subtracted_emission(const DipoleBorn<2>& born, const Splitting& splitting) {
    const Point<Vec, 3> point{
        born.point.electron_energy, born.point.positron_energy, {splitting.i, splitting.k, splitting.j}};
    // The poles of tree_qqg(), from the generated variables: products of nearly collinear momenta lose digits.
    const Vec poles = splitting.y * (1.0 - splitting.y) * splitting.one_minus_z * born.frame.mass2;
    const Vec numerator = square(point.with_positron(splitting.i)) + square(point.with_electron(splitting.i)) +
                          square(point.with_positron(splitting.k)) + square(point.with_electron(splitting.k));
    return {point, 2 * 8 * colour_count * c_f * emitter_share(splitting) * numerator / poles,
            2 * c_f * quark_kernel(born.frame, splitting) * both_helicities(tree_qq(born.point))};
}

EWJETS_FLATTEN SubtractedEmission<4> subtracted_emission(Sector sector, const DipoleBorn<3>& born,
                                                         const Splitting& splitting) {
    const Momentum<Vec>& other = born.point.out[legs_of(sector).other()];
    SubtractedEmission<4> result;
    result.point.electron_energy = born.point.electron_energy;
    result.point.positron_energy = born.point.positron_energy;
    result.point.out[0] = sector == Sector::gluon ? splitting.k : splitting.i;
    result.point.out[1] = sector == Sector::abelian ? splitting.k : other;
    result.point.out[2] = splitting.j;
    result.point.out[3] = sector == Sector::abelian ? other : sector == Sector::gluon ? splitting.i : splitting.k;

    const SpinorProducts<4> p(result.point);
    const PartonPropagators propagators(p);
    result.real = 2.0 * emitter_share(splitting);
    if (sector == Sector::abelian) {
        result.real *= abelian_gluons_colour * share_of_leg_2(p, {0, 1}, {0, 1}) *
                       two_gluons<&GluonOrderings::abelian>(p, propagators);
    } else {
        result.real *= ordered_gluons_colour * share_of_leg_2(p, {0, 3}, {2, 1}) *
                       two_gluons<&GluonOrderings::first>(p, propagators);
    }
    if (sector == Sector::gluon) {
        result.real += four_quarks(p, propagators);
        result.dipole = gluon_dipoles(born, splitting);
    } else {
        const double colour = sector == Sector::quark ? c_a / 2 : c_f - c_a / 2;  // -T_i.T_k
        result.dipole = 2 * colour * quark_kernel(born.frame, splitting) * both_helicities(tree_qqg(born.point));
    }
    return result;
}

}  // namespace ewjets::inline EWJETS_UNIT
