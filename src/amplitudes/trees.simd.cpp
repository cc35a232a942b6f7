#include "amplitudes/trees.hpp"

#include "amplitudes/photon_emission.hpp"
#include "numerics/inlining.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// q qbar g gamma for a gluon of positive and a photon of negative helicity, both amplitudes times
/// <ag><gb>[ak][kb] / 4. With a as the gluon's reference momentum and b as the photon's, the quark line has three
/// diagrams: a boson at either end, both at b, or both at a.
PhotonEmission unlike_bosons(const SpinorProducts<4>& p, FermionLine quarks, FermionLine leptons) {
    constexpr std::size_t g = 2;
    constexpr std::size_t k = 3;
    const auto [a, b] = quarks;
    const auto [c, d] = leptons;
    const ComplexVec gluon_current = p.sandwich(a, b, g, d);
    const ComplexVec at_b = (1.0 / p.s(b, g, k)) * (p.square(b, g) * p.angle(a, g) * p.square(a, k));
    const ComplexVec at_a = (1.0 / p.s(a, g, k)) * (p.angle(k, a) * p.square(k, b) * p.angle(g, b));
    const ComplexVec final = at_b * p.angle(a, c) * p.sandwich(k, b, g, d) +
                             at_a * p.square(d, b) * p.sandwich(c, a, k, g) - p.sandwich(c, a, k, b) * gluon_current;

    const ComplexVec photon_poles = (p.square(a, k) * p.square(k, b)) * inverse(p.square(c, k) * p.square(k, d));
    const ComplexVec initial = gluon_current * gluon_current * photon_poles;
    return {norm(initial), norm(final), initial * conj(final)};
}

}  // namespace

EWJETS_FLATTEN ByHelicity<PhotonEmission> tree_qqa(const Point<Vec, 3>& point) {
    const SpinorProducts<3> p(point);
    const PhotonEmission eikonals = (8 * colour_count / (p.s(0, 1) * point.s())) * squared_eikonals(p, p.s(0, 1));
    return for_all_helicities<3>([&](FermionLine quarks, FermionLine leptons) {
        return square(p.s(quarks.angle, leptons.angle)) * for_lines(eikonals, quarks, leptons);
    });
}

EWJETS_FLATTEN ByHelicity<PhotonEmission> tree_qqga(const Point<Vec, 4>& point) {
    const SpinorProducts<4> p(point);
    const Vec gluon_poles = 16 * colour_count * c_f / (p.s(0, 2) * p.s(1, 2));
    const PhotonEmission like = (gluon_poles / point.s()) * squared_eikonals(p, p.s(0, 1, 2));
    const Vec unlike = gluon_poles / (p.s(0, 3) * p.s(1, 3));
    return for_all_helicities<4>([&](FermionLine quarks, FermionLine leptons) {
        return square(p.s(quarks.angle, leptons.angle)) * for_lines(like, quarks, leptons) +
               unlike * unlike_bosons(p, quarks, leptons);
    });
}

}  // namespace ewjets::inline EWJETS_UNIT
