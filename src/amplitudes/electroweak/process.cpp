#include "amplitudes/electroweak/process.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>

namespace ewjets::ew {
namespace {

/// A point whose estimated error stays above this, and above the tolerance, is reported as lost.
constexpr double largest_usable_error = 1e-3;

/// Relative shifts of the invariants that lift an exactly vanishing Gram determinant, as at symmetric points.
constexpr double nudge_size = 1e-12;
constexpr double error_worth_a_nudge = 1e-7;

loops::Invariants nudged(loops::Invariants invariants) {
    for (LegSet legs = beam_legs + 1; legs < invariants.size(); ++legs) {
        invariants[legs] *= 1.0 + nudge_size * std::sqrt(legs);
    }
    return invariants;
}

ElectroweakPoint singular_point() {
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    ElectroweakPoint point{{}, LoopAccuracy::lost, std::numeric_limits<double>::infinity()};
    for (const Flavour flavour : flavours) {
        for (auto& by_quark : point.corrections[flavour]) {
            by_quark.fill({nan, {nan, nan, nan}, nan});
        }
    }
    return point;
}

/// Plans are the same for all inputs, so each is made once.
template <class Diagrams>
const Diagrams& diagrams_for(Regularisation scheme) {
    constexpr std::size_t leg_count = std::is_same_v<Diagrams, TwoJetDiagrams> ? 4 : 5;
    if (scheme == Regularisation::mass) {
        static const Diagrams with_masses(leg_count, light_masses(Regularisation::mass));
        return with_masses;
    }
    static const Diagrams dimensional(leg_count, light_masses(Regularisation::dimensional));
    return dimensional;
}

ByHelicity<Interference> interfere(const TwoJetDiagrams& diagrams, const Stage& stage, const LoopOptions& /*options*/) {
    constexpr double norm_factor = 4 * colour_count;
    ByHelicity<Interference> sums;
    for (const Helicity quark : helicities) {
        const NullVector quark_ends = ends(stage.legs, quark_lines[quark]);
        for (const Helicity electron : helicities) {
            const Number tree = tree_chain(quark_ends, ends(stage.legs, electron_lines[electron]));
            sums[electron][quark].tree = norm_factor * norm(tree);
            diagrams.add(sums[electron][quark], stage, electron, quark, {quark_ends, norm_factor * conj(tree)});
        }
    }
    return sums;
}

ByHelicity<Interference> interfere(const ThreeJetDiagrams& diagrams, const Stage& stage, const LoopOptions& options) {
    ByHelicity<Interference> sums;
    for (const Helicity quark : helicities) {
        const Line& line = quark_lines[quark];
        const Emission left_gluon(stage.legs, line, left, options.gauge_along_beam ? electron_leg : line.in);
        const Emission right_gluon(stage.legs, line, right, options.gauge_along_beam ? electron_leg : line.out);
        for (const Helicity electron : helicities) {
            Interference& sum = sums[electron][quark];
            GluonHelicities gluons = {{{left_gluon, {}}, {right_gluon, {}}}};
            for (auto& [gluon, weight] : gluons) {
                const Number tree = tree_chain(gluon, ends(stage.legs, electron_lines[electron]));
                const double norm_factor = 4 * colour_count * c_f * gluon.norm_factor;
                sum.tree += norm_factor * norm(tree);
                weight = norm_factor * conj(tree);
            }
            diagrams.add(sum, stage, electron, quark, gluons);
        }
    }
    return sums;
}

/// Loop over tree in units of alpha/(4 pi); its real part is the correction in units of alpha/(2 pi).
struct Ratio {
    Value weak;
    Value full;
};

Ratio ratio_to_tree(const Interference& d, const Couplings& c, Flavour flavour, loops::Part part) {
    const VertexTerms& w = d.vertices[flavour == bottom ? top_loop : w_loop];
    const Value weak_loops = c.z_on_quark * d.vertices[z_loop].neutral() + c.w_external * w.external +
                             c.w_internal * w.internal + c.w_internal_flipped * w.internal_flipped +
                             c.two_z * d.boxes[two_z] + c.two_w * d.boxes[two_w[flavour]];
    const Value photonic_loops = c.photon_on_quark * d.vertices[photon_loop].neutral() +
                                 c.two_photons * d.boxes[two_photons] + c.photon_and_z * d.boxes[photon_and_z];
    const Value weak = 1.0 / d.tree * weak_loops + c.weak_factor * Value::one(part);
    return {weak, weak + 1.0 / d.tree * photonic_loops + Value::of(c.photonic_factor, part)};
}

}  // namespace

Setting::Setting(const Model& model, double sqrt_s, const Regulators& regulators, const LoopOptions& loop_options)
    : s(square(sqrt_s)),
      scheme(regulators.scheme),
      options(loop_options),
      top(model),
      parameters(loop_parameters(model, sqrt_s, regulators)),
      couplings(couplings_at(model, s, parameters, light_masses(scheme), options.spoiled)) {}

template <class Diagrams>
Process<Diagrams>::Process(const Setting& setting)
    : setting_(setting), diagrams_(diagrams_for<Diagrams>(setting.scheme)) {
    loops::Invariants invariants{};
    invariants[beam_legs] = setting.s;
    fill(fixed_integrals_, loops::Nodes::same_at_every_point, diagrams_.plan(), setting.parameters, invariants);
}

template <class Diagrams>
ElectroweakPoint Process<Diagrams>::operator()(const Legs& legs) const {
    if (legs.is_singular()) {
        return singular_point();
    }
    const double tolerance = setting_.options.tolerance;
    ElectroweakPoint result = attempt(legs, legs.invariants(), fixed_integrals_, loops::Nodes::varying);
    if (result.error <= tolerance) {
        return result;
    }
    result = attempt<loops::Quad>(legs, legs.invariants(), {}, loops::Nodes::all);
    if (result.error > std::max(tolerance, error_worth_a_nudge)) {
        const ElectroweakPoint nearby = attempt<loops::Quad>(legs, nudged(legs.invariants()), {}, loops::Nodes::all);
        result = nearby.error < 0.01 * result.error ? nearby : result;
    }
    result.accuracy =
        result.error <= std::max(tolerance, largest_usable_error) ? LoopAccuracy::rescued : LoopAccuracy::lost;
    return result;
}

template <class Diagrams>
template <class Real>
ElectroweakPoint Process<Diagrams>::attempt(const Legs& legs, const loops::Invariants& invariants,
                                            loops::ScalarBasis<Real> basis, loops::Nodes missing) const {
    const loops::Plan& plan = diagrams_.plan();
    fill(basis, missing, plan, setting_.parameters, invariants);
    ElectroweakPoint result;
    record(result,
           {legs, reduce(basis, loops::Part::finite_and_noise, plan, setting_.parameters, invariants), setting_.top});
    if (setting_.options.poles) {
        record(result, {legs, reduce(basis, loops::Part::single_and_double_pole, plan, setting_.parameters, invariants),
                        setting_.top});
    }
    return result;
}

template <class Diagrams>
void Process<Diagrams>::record(ElectroweakPoint& result, const Stage& stage) const {
    const ByHelicity<Interference> sums = interfere(diagrams_, stage, setting_.options);
    const loops::Part part = stage.integrals.part;
    for (const Flavour flavour : flavours) {
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                const Couplings& couplings = setting_.couplings[flavour][electron][quark];
                const Ratio ratio = ratio_to_tree(sums[electron][quark], couplings, flavour, part);
                ElectroweakCorrection& correction = result.corrections[flavour][electron][quark];
                if (part == loops::Part::single_and_double_pole) {
                    correction.full.pole1 = ratio.full.first().re;
                    correction.full.pole2 = ratio.full.second().re;
                    continue;
                }
                correction.tree = couplings.tree * sums[electron][quark].tree;
                correction.full.finite = ratio.full.first().re;
                correction.weak = ratio.weak.first().re;
                const double error = std::max(abs(ratio.full.second()), abs(ratio.weak.second()));
                result.error = std::isfinite(error + correction.full.finite) ? std::max(result.error, error)
                                                                             : std::numeric_limits<double>::infinity();
            }
        }
    }
}

template class Process<TwoJetDiagrams>;
template class Process<ThreeJetDiagrams>;

}  // namespace ewjets::ew
