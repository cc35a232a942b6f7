#include "amplitudes/electroweak/vertex_diagrams.hpp"

#include "amplitudes/electroweak/vertex_numerators.hpp"

namespace ewjets::ew {
namespace {

/// Fermions, then the boson.
template <std::size_t N>
LoopFamily<N> abelian_family(loops::Plan& plan, const Exchanges& exchanges, const loops::Routing<N>& routing) {
    LoopFamily<N> family{routing, {}};
    for (const Exchange& exchange : exchanges) {
        std::array<loops::MassId, N> masses{};
        masses.fill(exchange.fermion);
        masses.back() = exchange.boson;
        family.members.push_back(plan.add(routing, masses, N - 1));
    }
    return family;
}

/// Two W bosons, then fermions. The members are those of w_loop and top_loop.
template <std::size_t N>
LoopFamily<N> non_abelian_family(loops::Plan& plan, const Exchanges& exchanges, const loops::Routing<N>& routing) {
    LoopFamily<N> family{routing, {}};
    for (std::size_t loop = w_loop; loop < exchanges.size(); ++loop) {
        std::array<loops::MassId, N> masses{};
        masses.fill(exchanges[loop].fermion);
        masses[0] = masses[1] = w_mass;
        family.members.push_back(plan.add(routing, masses, N - 1));
    }
    return family;
}

template <std::size_t N>
AbelianNumerators<N> abelian_numerators(const LoopFamily<N>& family, const Stage& stage) {
    return {family.at(stage), family.members.size() > top_loop ? &stage.top : nullptr};
}

/// `same` and `flipped` name the couplings that the external vector has to the fermion in the loop.
template <std::size_t N>
void integrate(VertexSums& sums, const AbelianNumerators<N>& numerators, const LoopFamily<N>& family,
               const Stage& stage, Value VertexTerms::*same = &VertexTerms::internal,
               Value VertexTerms::*flipped = &VertexTerms::internal_flipped) {
    for (std::size_t loop = 0; loop < family.members.size(); ++loop) {
        sums[loop].*same += numerators.massless.integral(family.members[loop], stage.integrals);
    }
    if (numerators.top != nullptr) {
        sums[top_loop].*same += numerators.top_same.integral(family.members[top_loop], stage.integrals);
        sums[top_loop].*flipped += numerators.top_flipped.integral(family.members[top_loop], stage.integrals);
    }
}

/// The current couples to two W bosons with external - internal, to two Goldstone bosons with external -
/// internal_flipped, and to one of each with twice the second minus the first.
template <std::size_t N>
void integrate(VertexSums& sums, const NonAbelianNumerators<N>& numerators, const LoopFamily<N>& family,
               const Stage& stage) {
    const Value light = numerators.two_w.integral(family.members[0], stage.integrals);
    sums[w_loop].external += light;
    sums[w_loop].internal -= light;

    const auto with_top = [&](const loops::Numerator<N>& n) { return n.integral(family.members[1], stage.integrals); };
    const Value mixed = with_top(numerators.top_one_of_each);
    const Value vectors = with_top(numerators.two_w) + with_top(numerators.top_two_w) - mixed;
    const Value scalars = with_top(numerators.top_two_goldstones) + 2.0 * mixed;
    sums[top_loop].external += vectors + scalars;
    sums[top_loop].internal -= vectors;
    sums[top_loop].internal_flipped -= scalars;
}

/// A self-energy multiplies the chain that holds its propagator.
void add_self_energy(VertexSums& sums, const LoopFamily<2>& family, const Stage& stage, const Number& chain) {
    for (std::size_t loop = 0; loop < family.members.size(); ++loop) {
        const Number strength = loop == top_loop ? 2.0 + stage.top.yukawa2 : 2.0;
        sums[loop].external += chain * (Value::one(stage.integrals.part) -
                                        strength * first_moment(1, family.members[loop], stage.integrals));
    }
}

}  // namespace

Exchanges exchanges_on(Helicity line, MassName photon, MassName light_fermion) {
    Exchanges exchanges = {{photon, light_fermion}, {z_mass, massless}, {w_mass, massless}, {w_mass, top_mass}};
    exchanges.resize(line == left ? exchanges.size() : w_loop);
    return exchanges;
}

VertexDiagrams::VertexDiagrams(loops::Plan& plan, const Exchanges& exchanges, const Line& line, LegSet current_legs)
    : abelian_(abelian_family<3>(plan, exchanges, {current_legs, line.out, line.in})),
      non_abelian_(non_abelian_family<3>(plan, exchanges, {current_legs, line.in, line.out})) {}

void VertexDiagrams::add(VertexSums& sums, const Stage& stage, const States& line_ends,
                         const NullVector& current) const {
    AbelianNumerators<3> abelian = abelian_numerators(abelian_, stage);
    add_triangle(abelian, line_ends.weight, line_ends.state, current);
    integrate(sums, abelian, abelian_, stage);
    if (!non_abelian_.members.empty()) {
        NonAbelianNumerators<3> non_abelian{non_abelian_.at(stage), stage.top};
        add_triangle(non_abelian, line_ends.weight, stage.legs, line_ends.state, current);
        integrate(sums, non_abelian, non_abelian_, stage);
    }
}

RadiativeVertexDiagrams::RadiativeVertexDiagrams(loops::Plan& plan, const Exchanges& exchanges, const Line& line)
    : line_(line),
      sides_{Side{{plan, exchanges, {line.out | gluon_leg, line.in}},
                  abelian_family<2>(plan, exchanges, {line.out | gluon_leg, line.in | beam_legs}),
                  abelian_family<3>(plan, exchanges, {gluon_leg, line.out, line.in | beam_legs}),
                  abelian_family<4>(plan, exchanges, {beam_legs, gluon_leg, line.out, line.in})},
             Side{{plan, exchanges, {line.out, line.in | gluon_leg}},
                  abelian_family<2>(plan, exchanges, {line.out | beam_legs, line.in | gluon_leg}),
                  abelian_family<3>(plan, exchanges, {gluon_leg, line.out | beam_legs, line.in}),
                  abelian_family<4>(plan, exchanges, {gluon_leg, beam_legs, line.out, line.in})}},
      non_abelian_box_(non_abelian_family<4>(plan, exchanges, {beam_legs, line.in, gluon_leg, line.out})) {}

void RadiativeVertexDiagrams::add(VertexSums& sums, const Stage& stage, const States& gluons,
                                  const NullVector& current) const {
    add_side(sums, stage, gluons, current, out_end);
    add_side(sums, stage, gluons, current, in_end);
    if (!non_abelian_box_.members.empty()) {
        NonAbelianNumerators<4> box{non_abelian_box_.at(stage), stage.top};
        for (const auto& [gluon, weight] : gluons) {
            add_box(box, weight, stage.legs, ends(stage.legs, line_), current, gluon.polarisation);
        }
        integrate(sums, box, non_abelian_box_, stage);
    }
}

void RadiativeVertexDiagrams::add_side(VertexSums& sums, const Stage& stage, const States& gluons,
                                       const NullVector& current, End end) const {
    const Side& side = sides_[end];
    const NullVector line_ends = ends(stage.legs, line_);

    // The gluon's vertex sees the current and a propagator as part of the far end.
    NullVector ends_with_current = line_ends;
    if (end == out_end) {
        ends_with_current.v = propagate_ket(current * line_ends.v, stage.legs, line_.out, gluon_leg);
    } else {
        ends_with_current.u = Number(-1.0) * propagate_bra(line_ends.u * current, stage.legs, line_.in, gluon_leg);
    }

    Number tree;
    AbelianNumerators<3> gluon_vertex = abelian_numerators(side.gluon_vertex, stage);
    AbelianNumerators<4> box = abelian_numerators(side.box, stage);
    for (const auto& [gluon, weight] : gluons) {
        if (gluon.radiates[end]) {
            side.current_vertex.add(sums, stage, {gluon.from[end], weight}, current);
            tree += weight * tree_chain(gluon.from[end], current);
        }
        add_triangle(gluon_vertex, weight, ends_with_current, gluon.polarisation);
        add_box(box, weight, line_ends, end == out_end ? 0 : 2, current, gluon.polarisation);
    }
    add_self_energy(sums, side.self_energy, stage, tree);
    integrate(sums, gluon_vertex, side.gluon_vertex, stage, &VertexTerms::external, &VertexTerms::external);
    integrate(sums, box, side.box, stage);
}

}  // namespace ewjets::ew
