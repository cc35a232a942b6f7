#include "amplitudes/electroweak/vertex_numerators.hpp"

// 't Hooft-Feynman gauge; Gamma is the chain of Dirac matrices inside the loop. A vector boson around it gives
// gamma^mu Gamma gamma_mu = -2 Gamma reversed; a Goldstone boson gives -yukawa2 Gamma and flips the chirality inside.
// Rational terms come from ultraviolet poles only: those of infrared origin cancel (arXiv:0807.1248, appendix A).

namespace ewjets::ew {
namespace {

using loops::Factor;
using loops::Numerator;

/// The terms of <x| (l_a + m) n_a (l_1 + m) n_b (l_b + m) |y], with a and b the outer propagators of a box.
struct BoxChain {
    const loops::Loop<4>& loop;
    const NullVector& line_ends;
    std::size_t a;
    const NullVector& n_a;
    const NullVector& n_b;
    std::size_t b;

    void add_without_masses(Numerator<4>& sum, const Number& weight) const {
        sum.add(weight, sandwich(line_ends.u, loop, a, n_a.v), sandwich(n_a.u, loop, 1, n_b.v),
                sandwich(n_b.u, loop, b, line_ends.v));
    }

    /// The terms in m^2. The current sees the flipped chirality if there is one mass on either side of it.
    void add_with_masses(Numerator<4>& same, Numerator<4>& flipped, const Number& weight, bool current_is_a) const {
        const auto& [x, y] = line_ends;
        (current_is_a ? same : flipped).add(weight, sandwich(x, loop, a, n_a * (n_b * y)));
        flipped.add(weight, sandwich(n_b * y, loop, 1, x * n_a));
        (current_is_a ? flipped : same).add(weight, sandwich(x * n_a * n_b, loop, b, y));
    }
};

/// <x| 2 l_j - l_i |y]. The propagators are those of a triangle or a box, so the corners fit into one Factor.
template <std::size_t N>
Factor twice_one_minus_other(const Angle& x, const loops::Loop<N>& loop, std::size_t j, std::size_t i,
                             const Square& y) {
    const Factor l_j = sandwich(x, loop, j, y);
    const Number l_j_minus_l_i = l_j.at_corner(i);
    Factor sum{l_j.vector, N, {0, 1, 2, 3}, {l_j_minus_l_i, l_j_minus_l_i, l_j_minus_l_i, l_j_minus_l_i}};
    for (std::size_t n = 0; n < l_j.count; ++n) {
        sum.value[l_j.corner[n]] += l_j.value[n];
    }
    return sum;
}

/// With J the current, two W bosons give
///
///     -gamma^mu Gamma gamma_mu (l_0 + l_1).J + (2 l_1 - l_0) Gamma J + J Gamma (2 l_0 - l_1).
///
/// The spinors of J serve as a basis in which to separate adjacent loop momenta. That leaves five terms of the form
/// weight * factor * <bra| Gamma reversed |ket], which are handed to `add`.
template <std::size_t N, class Add>
void for_each_w_term(const loops::Loop<N>& loop, const Number& weight, const Legs& legs, const NullVector& line_ends,
                     const NullVector& current, const Add& add) {
    const auto& [x, y] = line_ends;
    const NullVector& a = legs[current.u.leg];
    const NullVector& b = legs[current.v.leg];
    add(2.0 * weight, sandwich(a.u, loop, 0, b.v), x, y);

    const Number current_last = weight * bracket(b.v, y) / bracket(b.v, a.v);
    add(current_last, twice_one_minus_other(x, loop, 1, 0, a.v), a.u, b.v);
    add(-current_last, twice_one_minus_other(x, loop, 1, 0, b.v), a.u, a.v);

    const Number current_first = weight * bracket(x, a.u) / bracket(b.u, a.u);
    add(current_first, twice_one_minus_other(b.u, loop, 0, 1, y), a.u, b.v);
    add(-current_first, twice_one_minus_other(a.u, loop, 0, 1, y), b.u, b.v);
}

}  // namespace

void add_triangle(AbelianNumerators<3>& sum, const Number& weight, const NullVector& line_ends, const NullVector& n) {
    const auto add_chain = [&](Numerator<3>& to, const Number& factor, std::size_t first, std::size_t second) {
        to.add(factor, sandwich(line_ends.u, sum.loop, first, n.v), sandwich(n.u, sum.loop, second, line_ends.v));
    };
    const Number tree = weight * tree_chain(line_ends, n);
    add_chain(sum.massless, -2.0 * weight, 0, 1);
    sum.massless.add_rational(-2.0 * tree);
    if (sum.top != nullptr) {
        const auto& [mass2, yukawa2] = *sum.top;
        sum.top_flipped.add(-2.0 * mass2 * tree);
        sum.top_same.add(-yukawa2 * mass2 * tree);
        add_chain(sum.top_flipped, -yukawa2 * weight, 1, 0);
        sum.top_flipped.add_rational(-0.5 * yukawa2 * tree);
    }
}

void add_box(AbelianNumerators<4>& sum, const Number& weight, const NullVector& line_ends, std::size_t by_current,
             const NullVector& current, const NullVector& polarisation) {
    const BoxChain current_first{sum.loop, line_ends, by_current, current, polarisation, 2 - by_current};
    const BoxChain gluon_first{sum.loop, line_ends, 2 - by_current, polarisation, current, by_current};
    const BoxChain& reversed = by_current == 0 ? current_first : gluon_first;
    const BoxChain& forward = by_current == 0 ? gluon_first : current_first;
    reversed.add_without_masses(sum.massless, -2.0 * weight);
    if (sum.top != nullptr) {
        const auto& [mass2, yukawa2] = *sum.top;
        reversed.add_with_masses(sum.top_same, sum.top_flipped, -2.0 * mass2 * weight, by_current == 0);
        forward.add_without_masses(sum.top_flipped, -yukawa2 * weight);
        forward.add_with_masses(sum.top_flipped, sum.top_same, -yukawa2 * mass2 * weight, by_current != 0);
    }
}

void add_triangle(NonAbelianNumerators<3>& sum, const Number& weight, const Legs& legs, const NullVector& line_ends,
                  const NullVector& current) {
    const auto& [x, y] = line_ends;
    for_each_w_term(sum.loop, weight, legs, line_ends, current,
                    [&](const Number& w, const Factor& factor, const Angle& bra, const Square& ket) {
                        sum.two_w.add(w, factor, sandwich(bra, sum.loop, 2, ket));
                    });
    const Number tree = weight * tree_chain(line_ends, current);
    sum.two_w.add_rational(-2.0 * tree);
    sum.top_two_goldstones.add(sum.top.yukawa2 * weight, sandwich(current.u, sum.loop, 0, current.v),
                               sandwich(x, sum.loop, 2, y));
    sum.top_one_of_each.add(-2.0 * sum.top.mass2 * tree);
}

/// Gamma = l_3 polarisation l_2 + m^2 polarisation
void add_box(NonAbelianNumerators<4>& sum, const Number& weight, const Legs& legs, const NullVector& line_ends,
             const NullVector& current, const NullVector& polarisation) {
    const auto& [x, y] = line_ends;
    const loops::Loop<4>& loop = sum.loop;
    const double mass2 = sum.top.mass2;
    for_each_w_term(loop, weight, legs, line_ends, current,
                    [&](const Number& w, const Factor& factor, const Angle& bra, const Square& ket) {
                        sum.two_w.add(w, factor, sandwich(bra, loop, 2, polarisation.v),
                                      sandwich(polarisation.u, loop, 3, ket));
                        sum.top_two_w.add(mass2 * w * sandwich(bra, polarisation, ket), factor);
                    });

    const Factor along_current = sandwich(current.u, loop, 0, current.v);
    const Number scalar_weight = sum.top.yukawa2 * weight;
    sum.top_two_goldstones.add(scalar_weight, along_current, sandwich(x, loop, 3, polarisation.v),
                               sandwich(polarisation.u, loop, 2, y));
    sum.top_two_goldstones.add(mass2 * scalar_weight * sandwich(x, polarisation, y), along_current);

    // -m^2 {J, l_3 polarisation + polarisation l_2}
    const Number mass_weight = -mass2 * weight;
    sum.top_one_of_each.add(mass_weight, sandwich(polarisation * y, loop, 3, x * current));
    sum.top_one_of_each.add(mass_weight, sandwich(x, loop, 3, polarisation * (current * y)));
    sum.top_one_of_each.add(mass_weight, sandwich(x * current * polarisation, loop, 2, y));
    sum.top_one_of_each.add(mass_weight, sandwich(current * y, loop, 2, x * polarisation));
}

}  // namespace ewjets::ew
