#include "amplitudes/electroweak/box_diagrams.hpp"

#include "amplitudes/electroweak/segment.hpp"

// The loops run first boson, lepton, second boson, quark. They are ultraviolet finite, so Fierz identities in four
// dimensions apply. With <a| ... |b] the electron line, <x| Gamma |y] the quark line and l the lepton's momentum,
//
//     parallel = -2 <xa>[by] tr(Gamma reversed l),        opposed = 2 <x|l|y] <a|Gamma reversed|b].
//
// The trace cancels propagators, which lowers the rank by two.

namespace ewjets::ew {
namespace {

constexpr std::size_t lepton_propagator = 1;

/// The ends of the electron line in the order in which the loop passes them.
std::array<LegSet, 2> passing_order(const Line& electron, Orientation orientation) {
    return orientation == Orientation::parallel ? std::array{electron.out, electron.in}
                                                : std::array{electron.in, electron.out};
}

}  // namespace

BoxDiagram::BoxDiagram(loops::Plan& plan, const DoubleExchange& exchange, const Line& electron, const Line& quark)
    : orientation_(exchange.orientation) {
    const auto [first, second] = passing_order(electron, orientation_);
    across_ = std::has_single_bit(quark.out) ? quark.out | first : quark.in | second;
    ring_ = plan.add<4>({{{exchange.first_boson, first},
                          {exchange.lepton, second},
                          {exchange.second_boson, quark.in},
                          {exchange.quark, quark.out}}},
                        orientation_ == Orientation::parallel ? 1 : 2);
}

Value BoxDiagram::operator()(const Stage& stage, const NullVector& quark_ends, const NullVector& electron_ends,
                             const HeavyPartner& partner) const {
    const loops::Loop<4> loop = stage.loop(ring_);
    if (orientation_ == Orientation::opposed) {
        return 2.0 * PlainSegment{}.reversed(loop, sandwich(quark_ends.u, loop, lepton_propagator, quark_ends.v),
                                             electron_ends.u, electron_ends.v);
    }
    const Value trace = loop.integral_without(lepton_propagator) + loop.integral_without(3) +
                        (partner.mass2 - stage.legs.invariants()[across_]) * loop.integral();
    return -2.0 * tree_chain(quark_ends, electron_ends) * trace;
}

RadiativeBoxDiagrams::RadiativeBoxDiagrams(loops::Plan& plan, const DoubleExchange& exchange, const Line& electron,
                                           const Line& quark)
    : orientation_(exchange.orientation),
      electron_(electron),
      quark_(quark),
      gluon_from_out_(plan, exchange, electron, {quark.out | gluon_leg, quark.in}),
      gluon_from_in_(plan, exchange, electron, {quark.out, quark.in | gluon_leg}) {
    const auto [first, second] = passing_order(electron, orientation_);
    ring_ = plan.add<5>({{{exchange.first_boson, first},
                          {exchange.lepton, second},
                          {exchange.second_boson, quark.in},
                          {exchange.quark, gluon_leg},
                          {exchange.quark, quark.out}}},
                        orientation_ == Orientation::parallel ? 2 : 3);
}

Value RadiativeBoxDiagrams::operator()(const Stage& stage, const Emission& gluon, const NullVector& electron_ends,
                                       const HeavyPartner& partner) const {
    Value sum = pentagon(stage, gluon, electron_ends, partner);
    if (gluon.out_radiates) {
        sum += gluon_from_out_(stage, gluon.from_out, electron_ends, partner);
    }
    if (gluon.in_radiates) {
        sum += gluon_from_in_(stage, gluon.from_in, electron_ends, partner);
    }
    return sum;
}

Value RadiativeBoxDiagrams::pentagon(const Stage& stage, const Emission& gluon, const NullVector& electron_ends,
                                     const HeavyPartner& partner) const {
    const loops::Loop<5> loop = stage.loop(ring_);
    const NullVector quark_ends = ends(stage.legs, quark_);
    if (orientation_ == Orientation::opposed) {
        const RadiatingSegment segment{gluon.polarisation, partner.mass2};
        return 2.0 * segment.reversed(loop, sandwich(quark_ends.u, loop, lepton_propagator, quark_ends.v),
                                      electron_ends.u, electron_ends.v);
    }
    // The trace is <u| l_4 l l_3 |v] + m^2 <u|l|v]. One of u and v is the gluon's own spinor, next to which l_3 and
    // l_4 are the same; k is the other of the two.
    const std::size_t k = gluon.helicity == right ? 4 : 3;
    const LegSet across = k == 4 ? quark_.out | electron_.out : quark_.in | electron_.in;
    const loops::Factor l_k = sandwich(gluon.polarisation.u, loop, k, gluon.polarisation.v);
    const Value trace = loop.integral_without(lepton_propagator, l_k) +
                        l_k.at_corner[lepton_propagator] * loop.integral_without(k) +
                        (partner.mass2 - stage.legs.invariants()[across]) * loop.integral(l_k);
    return -2.0 * tree_chain(quark_ends, electron_ends) * trace;
}

}  // namespace ewjets::ew
