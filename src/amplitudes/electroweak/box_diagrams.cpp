#include "amplitudes/electroweak/box_diagrams.hpp"

#include <algorithm>
#include <bit>

#include "loops/tensor/pentagon.hpp"

// The loops run first boson, lepton, second boson, quark. They are ultraviolet finite, so Fierz identities in four
// dimensions apply. With <a| ... |b] the electron line, <x| Gamma |y] the quark line and l the lepton's momentum,
//
//     parallel = -2 <xa>[by] tr(Gamma reversed l),        opposed = 2 <x|l|y] <a|Gamma reversed|b].
//
// The trace cancels propagators, which lowers the rank by two. Gamma is l_3 in a box, and
// l_4 polarisation l_3 + m^2 polarisation in a pentagon.

namespace ewjets::ew {
namespace {

constexpr std::size_t lepton_propagator = 1;

/// `quark_legs` leave the loop after the second boson and after each quark propagator.
template <std::size_t N>
LoopFamily<N> exchange_family(loops::Plan& plan, const DoubleExchanges& exchanges,
                              const std::array<LegSet, N - 2>& quark_legs) {
    const bool parallel = exchanges.orientation == Orientation::parallel;
    const Line& electron = exchanges.electron;
    LoopFamily<N> family{{parallel ? electron.out : electron.in, parallel ? electron.in : electron.out}, {}};
    std::copy(quark_legs.begin(), quark_legs.end(), family.routing.begin() + 2);
    for (const DoubleExchange& exchange : exchanges.members) {
        std::array<loops::MassId, N> masses = {exchange.first_boson, exchange.lepton, exchange.second_boson};
        std::fill(masses.begin() + 3, masses.end(), exchange.quark);
        // A loop of rank 1 brings along the scalar integrals with one propagator less, and so on.
        family.members.push_back(plan.add(family.routing, masses, parallel ? N - 3 : N - 2));
    }
    return family;
}

}  // namespace

DoubleExchanges::DoubleExchanges(Orientation way, Helicity electron_helicity, Helicity quark_helicity,
                                 const LightMasses& light)
    : orientation(way),
      electron(electron_lines[electron_helicity]),
      members{{two_photons, light.photon, light.electron, light.photon, light.quark},
              {photon_and_z, light.photon, light.electron, z_mass, light.quark},
              {photon_and_z, z_mass, light.electron, light.photon, light.quark},
              {two_z, z_mass, massless, z_mass, massless}} {
    // The conservation of charge allows each flavour one orientation, so no parallel loop holds a top quark.
    for (const Flavour flavour : flavours) {
        if (electron_helicity == left && quark_helicity == left && (flavour == up) == (way == Orientation::parallel)) {
            members.push_back({two_w[flavour], w_mass, massless, w_mass, flavour == bottom ? top_mass : massless});
        }
    }
}

BoxDiagrams::BoxDiagrams(loops::Plan& plan, const DoubleExchanges& exchanges, const Line& quark)
    : exchanges_(exchanges), boxes_(exchange_family<4>(plan, exchanges, {quark.in, quark.out})) {}

void BoxDiagrams::add(BoxSums& sums, const Stage& stage, const Weighted<NullVector>& quark_ends,
                      const NullVector& electron_ends) const {
    const auto& [x, y] = quark_ends.state;
    if (exchanges_.orientation == Orientation::opposed) {
        const loops::Loop<4> loop = boxes_.at(stage);
        loops::Numerator<4> numerator;
        numerator.add(2.0 * quark_ends.weight, sandwich(x, loop, lepton_propagator, y),
                      sandwich(electron_ends.u, loop, 3, electron_ends.v));
        for (std::size_t i = 0; i < boxes_.members.size(); ++i) {
            sums[exchanges_.members[i].group] += numerator.integral(boxes_.members[i], stage.integrals);
        }
        return;
    }
    // The trace is l^2 + l_3^2 - (l - l_3)^2.
    const loops::Routing<4>& legs = boxes_.routing;
    const double across = stage.legs.invariants()[std::has_single_bit(legs[2]) ? legs[1] | legs[2] : legs[3] | legs[0]];
    const Number weight = -2.0 * quark_ends.weight * tree_chain(quark_ends.state, electron_ends);
    for (std::size_t i = 0; i < boxes_.members.size(); ++i) {
        const loops::Ring<4>& box = boxes_.members[i];
        sums[exchanges_.members[i].group] +=
            weight *
            (scalar_integral_without(lepton_propagator, box, stage.integrals) +
             scalar_integral_without(3, box, stage.integrals) - across * scalar_integral(box, stage.integrals));
    }
}

RadiativeBoxDiagrams::RadiativeBoxDiagrams(loops::Plan& plan, const DoubleExchanges& exchanges, const Line& quark)
    : exchanges_(exchanges),
      quark_(quark),
      boxes_{BoxDiagrams(plan, exchanges, {quark.out | gluon_leg, quark.in}),
             BoxDiagrams(plan, exchanges, {quark.out, quark.in | gluon_leg})},
      pentagons_(exchange_family<5>(plan, exchanges, {quark.in, gluon_leg, quark.out})) {}

void RadiativeBoxDiagrams::add(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons,
                               const NullVector& electron_ends) const {
    for (const auto& [gluon, weight] : gluons) {
        for (const End end : {out_end, in_end}) {
            if (gluon.radiates[end]) {
                boxes_[end].add(sums, stage, {gluon.from[end], weight}, electron_ends);
            }
        }
    }
    if (exchanges_.orientation == Orientation::parallel) {
        add_parallel_pentagons(sums, stage, gluons, electron_ends);
    } else {
        add_opposed_pentagons(sums, stage, gluons, electron_ends);
    }
}

/// The trace is <u| l_4 l l_3 |v]. One of u and v is the gluon's own spinor, next to which l_3 and l_4 are the same.
/// With k the other of the two, that leaves [l^2 - (l_k - l)^2] <u|l_k|v] + l_k^2 <u|l_k - l|v].
void RadiativeBoxDiagrams::add_parallel_pentagons(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons,
                                                  const NullVector& electron_ends) const {
    const Number tree = tree_chain(ends(stage.legs, quark_), electron_ends);
    const Line& electron = exchanges_.electron;
    for (const auto& [gluon, weight] : gluons) {
        const std::size_t k = gluon.helicity == right ? 4 : 3;
        const double across = stage.legs.invariants()[k == 4 ? quark_.out | electron.out : quark_.in | electron.in];
        const loops::Factor l_k = sandwich(gluon.polarisation.u, pentagons_.at(stage), k, gluon.polarisation.v);
        const Number l_k_minus_l = l_k.at_corner(lepton_propagator);
        const Number factor = -2.0 * weight * tree;
        for (std::size_t i = 0; i < pentagons_.members.size(); ++i) {
            const loops::Ring<5>& ring = pentagons_.members[i];
            const loops::Pentagon pentagon(ring, stage.integrals);
            sums[exchanges_.members[i].group] +=
                factor * (pentagon.integral_without(lepton_propagator, l_k) - across * pentagon.integral(l_k) +
                          l_k_minus_l * scalar_integral_without(k, ring, stage.integrals));
        }
    }
}

void RadiativeBoxDiagrams::add_opposed_pentagons(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons,
                                                 const NullVector& electron_ends) const {
    const loops::Loop<5> loop = pentagons_.at(stage);
    const NullVector quark_ends = ends(stage.legs, quark_);
    const loops::Factor lepton = sandwich(quark_ends.u, loop, lepton_propagator, quark_ends.v);
    const auto quark_chain = [&](const Weighted<Emission>& gluon) {
        const NullVector& polarisation = gluon.state.polarisation;
        return loops::FactorPair(2.0 * gluon.weight, sandwich(electron_ends.u, loop, 3, polarisation.v),
                                 sandwich(polarisation.u, loop, 4, electron_ends.v), lepton);
    };
    const std::array quark_chains = {quark_chain(gluons[left]), quark_chain(gluons[right])};

    for (std::size_t i = 0; i < pentagons_.members.size(); ++i) {
        const loops::Pentagon pentagon(pentagons_.members[i], stage.integrals);
        Value& sum = sums[exchanges_.members[i].group];
        sum += pentagon.integral(lepton, quark_chains);
        if (exchanges_.members[i].quark == top_mass) {
            for (const auto& [gluon, weight] : gluons) {
                sum += 2.0 * stage.top.mass2 * weight * tree_chain(electron_ends, gluon.polarisation) *
                       pentagon.integral(lepton);
            }
        }
    }
}

}  // namespace ewjets::ew
