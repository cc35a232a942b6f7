#include "amplitudes/electroweak/vertex_diagrams.hpp"

#include "amplitudes/electroweak/segment.hpp"

// 't Hooft-Feynman gauge. A vector boson around a chain gives gamma^mu Gamma gamma_mu = -2 Gamma reversed; a Goldstone
// boson gives -yukawa2 Gamma and flips the chirality inside. Rational terms come from ultraviolet poles only, as
// those of infrared origin cancel (appendix A of arXiv:0807.1248).

namespace ewjets::ew {
namespace {

using loops::Factor;
using loops::Loop;

/// Loops in which the current meets the fermion.
struct AbelianTerms {
    Value same{};
    Value flipped{};

    [[nodiscard]] VertexTerms for_current() const { return {.internal = same, .internal_flipped = flipped}; }
    [[nodiscard]] Value for_gluon() const { return same + flipped; }
};

/// Gamma = (l_1 + m) n (l_0 + m)
AbelianTerms abelian_triangle(const Stage& stage, const Loop<3>& loop, const NullVector& line_ends, const NullVector& n,
                              const HeavyPartner& partner) {
    const auto chain = [&](std::size_t first, std::size_t second) {
        return loop.integral(sandwich(line_ends.u, loop, first, n.v), sandwich(n.u, loop, second, line_ends.v));
    };
    const Number tree = tree_chain(line_ends, n);
    AbelianTerms terms{.same = -2.0 * (chain(0, 1) + stage.rational(tree))};
    if (partner.exists()) {
        const Value mass_term = partner.mass2 * tree * loop.integral();
        terms.same -= partner.yukawa2 * mass_term;
        terms.flipped = -2.0 * mass_term - partner.yukawa2 * (chain(1, 0) + stage.rational(0.5 * tree));
    }
    return terms;
}

/// The terms of <x| (l_a + m) n_a (l_1 + m) n_b (l_b + m) |y], with a and b the outer propagators of a box.
struct BoxChain {
    const Loop<4>& loop;
    const NullVector& line_ends;
    std::size_t a;
    const NullVector& n_a;
    const NullVector& n_b;
    std::size_t b;

    [[nodiscard]] Value without_masses() const {
        return loop.integral(sandwich(line_ends.u, loop, a, n_a.v), sandwich(n_a.u, loop, 1, n_b.v),
                             sandwich(n_b.u, loop, b, line_ends.v));
    }
    /// The coefficients of m^2, by the one momentum that is left.
    [[nodiscard]] Value keeping_a() const {
        return loop.integral(sandwich(line_ends.u, loop, a, n_a * (n_b * line_ends.v)));
    }
    [[nodiscard]] Value keeping_middle() const {
        return loop.integral(sandwich(n_b * line_ends.v, loop, 1, line_ends.u * n_a));
    }
    [[nodiscard]] Value keeping_b() const {
        return loop.integral(sandwich(line_ends.u * n_a * n_b, loop, b, line_ends.v));
    }
};

/// `by_current` is the outer propagator next to the current, `by_gluon` the other. The current sees the flipped
/// chirality if there is one mass on either side of it.
AbelianTerms abelian_box(const Loop<4>& loop, const NullVector& line_ends, std::size_t by_current,
                         const NullVector& current, const NullVector& polarisation, const HeavyPartner& partner) {
    const std::size_t by_gluon = 2 - by_current;
    const auto in_order = [&](bool current_first) {
        const BoxChain chain = current_first ? BoxChain{loop, line_ends, by_current, current, polarisation, by_gluon}
                                             : BoxChain{loop, line_ends, by_gluon, polarisation, current, by_current};
        AbelianTerms terms{.same = chain.without_masses()};
        if (partner.exists()) {
            terms.same += partner.mass2 * (current_first ? chain.keeping_a() : chain.keeping_b());
            terms.flipped =
                partner.mass2 * (chain.keeping_middle() + (current_first ? chain.keeping_b() : chain.keeping_a()));
        }
        return terms;
    };
    const AbelianTerms vector = in_order(by_current == 0);
    AbelianTerms terms{-2.0 * vector.same, -2.0 * vector.flipped};
    if (partner.exists()) {
        const AbelianTerms goldstone = in_order(by_current == 2);
        terms.same -= partner.yukawa2 * goldstone.flipped;
        terms.flipped -= partner.yukawa2 * goldstone.same;
    }
    return terms;
}

/// Loops in which the current meets two charged bosons, propagators 0 and 1.
struct NonAbelianTerms {
    Value two_w{};
    Value two_goldstones{};
    Value one_of_each{};

    [[nodiscard]] VertexTerms for_current() const {
        return {two_w + two_goldstones + one_of_each, one_of_each - two_w, -2.0 * one_of_each - two_goldstones};
    }
};

/// With J the current, two W bosons give
///     -gamma^mu Gamma gamma_mu (l_0 + l_1).J - (l_0 - 2 l_1) Gamma J - J Gamma (l_1 - 2 l_0).
/// The spinors of J serve as a basis in which to separate adjacent loop momenta.
template <std::size_t N, class Segment>
NonAbelianTerms non_abelian(const Loop<N>& loop, const Segment& segment, const Legs& legs, const NullVector& line_ends,
                            const NullVector& current, const HeavyPartner& partner) {
    const auto& [x, y] = line_ends;
    const auto& [a, a_square] = legs[current.u.leg];
    const auto& [b_angle, b] = legs[current.v.leg];
    const auto left_factor = [&, &bra = x](const Square& ket) {
        return combine(sandwich(bra, loop, 0, ket), -2.0, sandwich(bra, loop, 1, ket));
    };
    const auto right_factor = [&, &ket = y](const Angle& bra) {
        return combine(sandwich(bra, loop, 1, ket), -2.0, sandwich(bra, loop, 0, ket));
    };
    const Factor along_current = sandwich(a, loop, 0, b);

    NonAbelianTerms terms;
    terms.two_w = 2.0 * segment.reversed(loop, along_current, x, y);
    terms.two_w -=
        bracket(b, y) / bracket(b, a_square) *
        (segment.reversed(loop, left_factor(a_square), a, b) - segment.reversed(loop, left_factor(b), a, a_square));
    terms.two_w -=
        bracket(x, a) / bracket(b_angle, a) *
        (segment.reversed(loop, right_factor(b_angle), a, b) - segment.reversed(loop, right_factor(a), b_angle, b));
    if (partner.exists()) {
        terms.two_goldstones = partner.yukawa2 * segment.forward(loop, along_current, x, y);
    }
    return terms;
}

VertexTerms non_abelian_triangle(const Stage& stage, const Loop<3>& loop, const NullVector& line_ends,
                                 const NullVector& current, const HeavyPartner& partner) {
    const Number tree = tree_chain(line_ends, current);
    NonAbelianTerms terms = non_abelian(loop, PlainSegment{}, stage.legs, line_ends, current, partner);
    terms.two_w -= stage.rational(2.0 * tree);
    terms.one_of_each = -2.0 * partner.mass2 * tree * loop.integral();
    return terms.for_current();
}

VertexTerms non_abelian_box(const Stage& stage, const Loop<4>& loop, const NullVector& line_ends,
                            const NullVector& current, const NullVector& polarisation, const HeavyPartner& partner) {
    NonAbelianTerms terms =
        non_abelian(loop, RadiatingSegment{polarisation, partner.mass2}, stage.legs, line_ends, current, partner);
    if (partner.exists()) {
        // -m^2 {J, l_3 polarisation + polarisation l_2}
        const auto& [x, y] = line_ends;
        terms.one_of_each = -partner.mass2 * (loop.integral(sandwich(polarisation * y, loop, 3, x * current)) +
                                              loop.integral(sandwich(x, loop, 3, polarisation * (current * y))) +
                                              loop.integral(sandwich(x * current * polarisation, loop, 2, y)) +
                                              loop.integral(sandwich(current * y, loop, 2, x * polarisation)));
    }
    return terms.for_current();
}

/// The factor by which a self-energy multiplies the chain that holds its propagator. The boson is propagator 1.
Value self_energy(const Stage& stage, const Loop<2>& loop, const Number& chain, const HeavyPartner& partner) {
    return stage.rational(chain) - (2.0 + partner.yukawa2) * chain * loop.moment(1);
}

}  // namespace

VertexDiagrams::VertexDiagrams(loops::Plan& plan, const Exchange& exchange, const Line& line, LegSet current_legs)
    : abelian_(plan.add<3>(
          {{{exchange.fermion, current_legs}, {exchange.fermion, line.out}, {exchange.boson, line.in}}}, 2)) {
    if (exchange.boson == w_mass) {
        non_abelian_ = plan.add<3>({{{w_mass, current_legs}, {w_mass, line.in}, {exchange.fermion, line.out}}}, 2);
    }
}

VertexTerms VertexDiagrams::operator()(const Stage& stage, const NullVector& line_ends, const NullVector& current,
                                       const HeavyPartner& partner) const {
    VertexTerms terms = abelian_triangle(stage, stage.loop(abelian_), line_ends, current, partner).for_current();
    if (non_abelian_) {
        terms += non_abelian_triangle(stage, stage.loop(*non_abelian_), line_ends, current, partner);
    }
    return terms;
}

RadiativeVertexDiagrams::RadiativeVertexDiagrams(loops::Plan& plan, const Exchange& exchange, const Line& line)
    : line_(line),
      out_{VertexDiagrams(plan, exchange, {line.out | gluon_leg, line.in}), {}, {}, {}},
      in_{VertexDiagrams(plan, exchange, {line.out, line.in | gluon_leg}), {}, {}, {}} {
    constexpr LegSet beams = loops::beam_legs;
    const MassName f = exchange.fermion;
    const MassName boson = exchange.boson;
    out_.self_energy = plan.add<2>({{{f, line.out | gluon_leg}, {boson, line.in | beams}}}, 1);
    in_.self_energy = plan.add<2>({{{f, line.out | beams}, {boson, line.in | gluon_leg}}}, 1);
    out_.gluon_vertex = plan.add<3>({{{f, gluon_leg}, {f, line.out}, {boson, line.in | beams}}}, 2);
    in_.gluon_vertex = plan.add<3>({{{f, gluon_leg}, {f, line.out | beams}, {boson, line.in}}}, 2);
    out_.box = plan.add<4>({{{f, beams}, {f, gluon_leg}, {f, line.out}, {boson, line.in}}}, 3);
    in_.box = plan.add<4>({{{f, gluon_leg}, {f, beams}, {f, line.out}, {boson, line.in}}}, 3);
    if (boson == w_mass) {
        non_abelian_box_ = plan.add<4>({{{w_mass, beams}, {w_mass, line.in}, {f, gluon_leg}, {f, line.out}}}, 3);
    }
}

VertexTerms RadiativeVertexDiagrams::operator()(const Stage& stage, const Emission& gluon, const NullVector& current,
                                                const HeavyPartner& partner) const {
    const NullVector line_ends = ends(stage.legs, line_);
    const auto& [x, y] = line_ends;
    VertexTerms terms;

    const auto add_side = [&](const Side& side, bool radiates, const NullVector& ends_with_gluon,
                              const NullVector& ends_with_current, std::size_t by_current) {
        if (radiates) {
            terms += side.current_vertex(stage, ends_with_gluon, current, partner);
            terms.external +=
                self_energy(stage, stage.loop(side.self_energy), tree_chain(ends_with_gluon, current), partner);
        }
        terms.external +=
            abelian_triangle(stage, stage.loop(side.gluon_vertex), ends_with_current, gluon.polarisation, partner)
                .for_gluon();
        terms += abelian_box(stage.loop(side.box), line_ends, by_current, current, gluon.polarisation, partner)
                     .for_current();
    };
    add_side(out_, gluon.out_radiates, gluon.from_out,
             {x, propagate_ket(current * y, stage.legs, line_.out, gluon_leg)}, 0);
    add_side(in_, gluon.in_radiates, gluon.from_in,
             {Number(-1.0) * propagate_bra(x * current, stage.legs, line_.in, gluon_leg), y}, 2);

    if (non_abelian_box_) {
        terms += non_abelian_box(stage, stage.loop(*non_abelian_box_), line_ends, current, gluon.polarisation, partner);
    }
    return terms;
}

}  // namespace ewjets::ew
