#pragma once

#include "amplitudes/spinor_products.hpp"
#include "model/fermions.hpp"

/// Helicity amplitudes for a vector current that decays to four partons, without couplings and without the
/// current's propagator. Fermion lines are those of spinor_products.hpp.
namespace ewjets::inline EWJETS_UNIT {

/// The reciprocals of the invariants of two and of three partons, which all amplitudes of a point share.
class PartonPropagators {
  public:
    [[gnu::always_inline]] explicit PartonPropagators(const SpinorProducts<4>& p) {
#pragma GCC unroll 4
        for (std::size_t i = 0; i < 4; ++i) {
            without_[i] = 1.0 / p.s((i + 1) % 4, (i + 2) % 4, (i + 3) % 4);
#pragma GCC unroll 4
            for (std::size_t j = 0; j < i; ++j) {
                pairs_[i][j] = pairs_[j][i] = 1.0 / p.s(i, j);
            }
        }
    }

    [[nodiscard]] const Vec& pair(std::size_t i, std::size_t j) const { return pairs_[i][j]; }
    [[nodiscard]] const Vec& all_but(std::size_t i) const { return without_[i]; }

  private:
    std::array<std::array<Vec, 4>, 4> pairs_;
    std::array<Vec, 4> without_;
};

/// The line `quarks` meets the leptons' current and that of `pair`, in either order; the pair's propagator is left
/// out. It is the amplitude over 4 for left-handed `quarks`, and minus that for right-handed ones.
[[nodiscard]] inline ComplexVec pair_from_quarks(const SpinorProducts<4>& p, const PartonPropagators& propagators,
                                                 FermionLine quarks, FermionLine pair, FermionLine leptons) {
    const auto [a, b] = quarks;
    const auto [e, f] = pair;
    const auto [c, d] = leptons;
    return propagators.all_but(b) * (p.angle(a, e) * p.square(d, b) * p.sandwich(c, a, e, f)) -
           propagators.all_but(a) * (p.angle(a, c) * p.square(f, b) * p.sandwich(e, b, f, d));
}

/// The colour factors of q qbar g g: of each ordering's square, and of the square of their sum.
inline constexpr double ordered_gluons_colour = colour_count * c_f * c_a / 2;
inline constexpr double abelian_gluons_colour = colour_count * c_f * (c_f - c_a / 2);

/// Those of four quarks: of a square, and of the product of two amplitudes with the antiquarks exchanged.
inline constexpr double direct_quarks_colour = colour_count * c_f * t_r;
inline constexpr double exchanged_quarks_colour = abelian_gluons_colour;

/// The squares, over 16, of the amplitude with gluon 2 next to the quark, of the other ordering, and of their sum.
struct GluonOrderings {
    Vec first;
    Vec second;
    Vec abelian;
};

/// Both orderings, each times s_gh.
struct UnlikeGluons {
    ComplexVec g_next_to_b;
    ComplexVec h_next_to_b;
};

/// Gluon g has positive and gluon h negative helicity (Bern, Dixon and Kosower, hep-ph/9708239).
[[nodiscard]] inline UnlikeGluons unlike_gluons(const SpinorProducts<4>& p, const PartonPropagators& propagators,
                                                FermionLine quarks, std::size_t g, std::size_t h, FermionLine leptons) {
    const auto [a, b] = quarks;
    const auto [c, d] = leptons;
    const ComplexVec a_side = p.sandwich(c, a, h, g);
    const ComplexVec b_side = p.sandwich(h, b, g, d);
    const ComplexVec both_at_b = propagators.all_but(a) * (p.angle(a, c) * b_side);
    const ComplexVec both_at_a = propagators.all_but(b) * (p.square(b, d) * a_side);
    const ComplexVec bg = p.square(b, g);
    const ComplexVec ha = p.angle(h, a);

    // 1 / <bg> and 1 / [ha] are -[bg] / s_bg and -<ha> / s_ha.
    const ComplexVec over_bg = propagators.pair(b, g) * bg;
    const ComplexVec over_ha = propagators.pair(h, a) * ha;
    const ComplexVec g_next_to_b = over_ha * ha * p.square(a, g) * both_at_a -
                                   over_bg * (p.angle(h, b) * bg * both_at_b + over_ha * a_side * b_side);

    const ComplexVec over_bh = propagators.pair(b, h) * p.angle(b, h);
    const ComplexVec over_ga = propagators.pair(g, a) * p.square(g, a);
    const ComplexVec h_next_to_b =
        over_bh * bg * (bg * both_at_b + over_ga * ha * p.square(b, d) * p.angle(a, c)) - over_ga * ha * ha * both_at_a;
    return {g_next_to_b, h_next_to_b};
}

/// For a left-handed quark, summed over the gluons' helicities.
[[nodiscard]] inline GluonOrderings gluon_orderings(const SpinorProducts<4>& p, const PartonPropagators& propagators,
                                                    FermionLine leptons) {
    const Vec like = p.s(p.electron, p.positron) * (square(p.s(0, leptons.angle)) + square(p.s(1, leptons.square)));
    const Vec first_poles = propagators.pair(0, 2) * propagators.pair(3, 1);
    const Vec second_poles = propagators.pair(0, 3) * propagators.pair(2, 1);
    const auto [second_a, first_a] = unlike_gluons(p, propagators, p.left_quark, 2, 3, leptons);
    const auto [first_b, second_b] = unlike_gluons(p, propagators, p.left_quark, 3, 2, leptons);
    const Vec& pole = propagators.pair(2, 3);
    return {pole * (like * first_poles + pole * (norm(first_a) + norm(first_b))),
            pole * (like * second_poles + pole * (norm(second_a) + norm(second_b))),
            like * p.s(0, 1) * first_poles * second_poles +
                square(pole) * (norm(first_a + second_a) + norm(first_b + second_b))};
}

}  // namespace ewjets::inline EWJETS_UNIT
