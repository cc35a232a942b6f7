#include "amplitudes/qcd_loop_qqa.hpp"
#include "amplitudes/qcd_loop_qqg.hpp"
#include "checks/probes.hpp"
#include "contributions/electroweak/born_event.hpp"
#include "contributions/qcd/insertion_operator.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// For the coefficient of a pole, in units of alpha/(2 pi) or alpha_s/(2 pi) times the Born term.
constexpr double pole_tolerance = 1e-5;

ElectroweakPoint loop_at(const ElectroweakLoop& loop, const Point<Vec, 2>& point, std::size_t index) {
    const double energy = lane(point.electron_energy, index);
    return loop.qq({energy, energy, {lane(point.out[0], index), lane(point.out[1], index)}});
}

ElectroweakPoint loop_at(const ElectroweakLoop& loop, const Point<Vec, 3>& point, std::size_t index) {
    const auto& [quark, antiquark, gluon] = point.out;
    const double energy = lane(point.electron_energy, index);
    return loop.qqg({energy, energy, {lane(quark, index), lane(antiquark, index), lane(gluon, index)}});
}

/// For each flavour and helicity.
template <std::size_t N>
double electroweak_poles(const Collision& collision, const ElectroweakLoop& loop, const SingularFactor& singular) {
    ProbePoints points(collision);
    Deviations left_over;
    for (std::size_t count = 0; count < loop_probe_count; count += lane_count) {
        const Point<Vec, N> point = points.born<N>();
        for (const bool is_double : {true, false}) {
            ChargeParts emission;
            for_each_charged_pair(charged_legs(point), emission,
                                  [&](Vec& part, double sign, const Vec& s_ij, std::size_t, std::size_t) {
                                      const Laurent<Vec> factor = singular.dimensional(s_ij);
                                      part += sign * (is_double ? factor.pole2 : factor.pole1);
                                  });
            for (std::size_t index = 0; index < lane_count; ++index) {
                const ElectroweakPoint result = loop_at(loop, point, index);
                for (const Flavour flavour : flavours) {
                    const double pole = lane(emission.for_charge(quark_types[flavour].charge), index);
                    for (const Helicity electron : helicities) {
                        for (const ElectroweakCorrection& state : result.corrections[flavour][electron]) {
                            left_over.add(pole + (is_double ? state.full.pole2 : state.full.pole1));
                        }
                    }
                }
            }
        }
    }
    return left_over.largest();
}

double photon_jet_poles(const Collision& collision, const SingularFactor& singular, Fault fault) {
    ProbePoints points(collision);
    Deviations left_over;
    for (std::size_t count = 0; count < loop_probe_count; count += lane_count) {
        const Point<Vec, 3> point = points.born<3>();
        const Vec s_34 = invariant(point.out[quark_leg], point.out[antiquark_leg]);
        const EmissionCouplings::AtMass coupled = collision.emission.at(s_34);
        const Vec per_tree = (1.0 + error_of(Fault::gluon_loop, fault)) / coupled(tree_qqa(point));
        const auto loop = qcd_loop_qqa(point, singular.mu2());
        const Laurent<Vec> emission = singular.dimensional(s_34);
        left_over.add(per_tree * coupled(loop.pole2) + 2 * c_f * emission.pole2);
        left_over.add(per_tree * coupled(loop.pole1) + 2 * c_f * emission.pole1);
    }
    return left_over.largest();
}

double qcd_poles(const Collision& collision, Fault fault) {
    ProbePoints points(collision);
    Deviations left_over;
    for (std::size_t count = 0; count < loop_probe_count; count += lane_count) {
        const Point<Vec, 3> point = points.born<3>();
        const HelicityPair tree = tree_qqg(point);
        const Laurent<HelicityPair> loop = qcd_loop_qqg(point, collision.s);
        const Laurent<Vec> emission = integrated_dipoles_qqg(point, collision.setup.run.dipole_alpha);
        for (const auto helicity : {&HelicityPair::equal, &HelicityPair::opposite}) {
            const Vec per_tree = (1.0 + error_of(Fault::gluon_loop, fault)) / (tree.*helicity);
            left_over.add(per_tree * (loop.pole2.*helicity) + emission.pole2);
            left_over.add(per_tree * (loop.pole1.*helicity) + emission.pole1);
        }
    }
    return left_over.largest();
}

}  // namespace

Verdicts pole_verdicts(const Setup& setup, Fault fault) {
    const Collision collision(setup);
    Verdicts verdicts;
    if (setup.run.corrections.ew) {
        Regulators regulators = setup.regulators;
        regulators.scheme = Regularisation::dimensional;
        const SingularFactor singular(regulators, setup.model.electron_mass, collision.s);
        const ElectroweakLoop loop(collision.model, collision.sqrt_s, regulators,
                                   {.spoiled = fault_within_loop(fault)});
        verdicts = {
            {"poles of the electroweak loop, q qbar", electroweak_poles<2>(collision, loop, singular), pole_tolerance},
            {"poles of the electroweak loop, q qbar g", electroweak_poles<3>(collision, loop, singular),
             pole_tolerance},
            {"poles of the gluon loop, q qbar gamma", photon_jet_poles(collision, singular, fault), pole_tolerance}};
    }
    if (setup.run.corrections.qcd) {
        verdicts.push_back({"poles of the QCD loop, q qbar g", qcd_poles(collision, fault), pole_tolerance});
    }
    return verdicts;
}

}  // namespace ewjets::inline EWJETS_UNIT
