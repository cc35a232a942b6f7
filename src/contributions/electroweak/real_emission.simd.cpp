#include "contributions/electroweak/real_emission.hpp"

#include "contributions/electroweak/born_event.hpp"
#include "numerics/inlining.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

Vec hadronic_mass2(const Point<Vec, 4>& point) {
    return invariant(point.out[0], point.out[1]) + invariant(point.out[0] + point.out[1], point.out[2]);
}

template <std::size_t N>
void photon_dipoles(const Collision& collision, const Point<Vec, N + 1>& point, CounterEventSink<N>& sink) {
    const Selector& selector = collision.selector;
    const BornCouplings& born = collision.born;
    const Vec s_min(collision.setup.selection.s_fraction_min * collision.s);

    // A final-state emitter passes the veto as a quark and a photon that are collinear.
    const auto final_kernel = [&](const Dipole<N>& dipole, const Observed<N>& observed, std::size_t leg) {
        return where(dipole.boson_share <= selector.collinear_photon_limit(observed, leg), dipole.final_kernel);
    };
    const auto subtract = [&](const Dipole<N>& dipole, const auto& kernel_times_coupling, double parity) {
        if (xsimd::none(dipole.born.s() > s_min)) {
            return;
        }
        CounterEvent<N> event{selector.observe(dipole.born), Vec(0.0)};
        const HelicityPair tree = born_tree(dipole.born);
        event.value = kernel_times_coupling(event.observed) * (tree.equal + parity * tree.opposite);
        sink.take(event);
    };

    const Vec at_full_energy = born.even_q2(point.s());
    for (const std::size_t leg : {quark_leg, antiquark_leg}) {
        const Dipole<N> pair = final_final(point, leg, N);
        subtract(
            pair, [&](const Observed<N>& seen) { return final_kernel(pair, seen, leg) * at_full_energy; }, 1.0);
        for (const Beam beam : both_beams) {
            const Dipole<N> mixed = final_initial(point, leg, beam);
            const auto both_emitters = [&](const Observed<N>& seen) {
                const Vec kernel = final_kernel(mixed, seen, leg) + mixed.initial_kernel;
                return charge_sign(beam, leg) * kernel * born.odd(mixed.born.s());
            };
            subtract(mixed, both_emitters, -1.0);
        }
    }
    for (const Beam beam : both_beams) {
        const Dipole<N> beams = initial_initial(point, beam);
        subtract(
            beams, [&](const Observed<N>&) { return beams.initial_kernel * born.even(beams.born.s()); }, 1.0);
    }
}

void gluon_dipoles(const Collision& collision, const Point<Vec, 4>& point, CounterEventSink<3>& sink) {
    for (const std::size_t leg : {quark_leg, antiquark_leg}) {
        const Dipole<3> dipole = final_final(point, leg, gluon_leg);
        CounterEvent<3> event{collision.selector.observe(dipole.born, Content::with_photon), Vec(0.0)};
        if (xsimd::any(event.observed.passed && event.observed.lab[2].e > Vec(0.0))) {
            event.value = c_f * dipole.final_kernel * real_emission(collision, dipole.born);
            sink.take(event);
        }
    }
}

}  // namespace

Vec real_emission(const Collision& collision, const Point<Vec, 3>& point) {
    return collision.emission.at(invariant(point.out[0], point.out[1]))(tree_qqa(point));
}

Vec real_emission(const Collision& collision, const Point<Vec, 4>& point) {
    return collision.emission.at(hadronic_mass2(point))(tree_qqga(point));
}

template <std::size_t N>
EWJETS_FLATTEN void subtraction_terms(const Collision& collision, const Point<Vec, N + 1>& point,
                                      CounterEventSink<N>& sink) {
    photon_dipoles<N>(collision, point, sink);
    if constexpr (N == 3) {
        gluon_dipoles(collision, point, sink);
    }
}

template void subtraction_terms<2>(const Collision&, const Point<Vec, 3>&, CounterEventSink<2>&);
template void subtraction_terms<3>(const Collision&, const Point<Vec, 4>&, CounterEventSink<3>&);

}  // namespace ewjets::inline EWJETS_UNIT
