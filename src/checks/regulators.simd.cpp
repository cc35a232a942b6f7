#include "amplitudes/qcd_loop_qqa.hpp"
#include "checks/probes.hpp"
#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/virtual_correction.hpp"
#include "infrared/fragmentation.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// In units of alpha/(2 pi) times the Born term. A run allows each loop a rounding error of 1e-4.
constexpr double regulator_tolerance = 2e-4;
constexpr double regulator_step = 100;

/// All that a run adds to a Born event and that may know of a regulator: the loop, the unresolved emission of
/// each method, and the fragmentation function.
class CorrectionProbe {
  public:
    CorrectionProbe(const Setup& setup, Fault fault)
        : collision_(std::make_shared<const Collision>(setup)),
          loops_(collision_, fault_within_loop(fault)),
          singular_(setup.regulators, setup.model.electron_mass, collision_->s),
          fragmentation_(setup, collision_->s),
          fault_(fault) {
        Setup with_method = setup;
        for (const Method method : {Method::subtraction, Method::two_cutoff, Method::one_cutoff}) {
            with_method.run.method = method;
            methods_.push_back(make_unresolved_emission(with_method, collision_->s));
        }
    }

    /// Over the Born term, for q qbar, q qbar g and q qbar gamma. The points depend on no regulator.
    [[nodiscard]] std::vector<Vec> corrections() const {
        ProbePoints points(*collision_);
        std::vector<Vec> values;
        for (std::size_t count = 0; count < loop_probe_count; count += lane_count) {
            add_electroweak(points.born<2>(), values);
            add_electroweak(points.born<3>(), values);
            add_gluonic(points.born<3>(), values);
        }
        return values;
    }

  private:
    template <std::size_t N>
    void add_electroweak(const Point<Vec, N>& point, std::vector<Vec>& values) const {
        const Selector& selector = collision_->selector;
        const ChargedEvent event = charged_event(selector, point, selector.observe(point));
        const HelicityPair tree = born_tree(point);
        const BornCouplings& couplings = collision_->born;
        const Vec born = couplings.even(point.s()) * (tree.equal + tree.opposite);
        const Vec born_q2 = couplings.even_q2(point.s()) * (tree.equal + tree.opposite);
        const Vec born_odd = couplings.odd(point.s()) * (tree.equal - tree.opposite);

        std::size_t rescued = 0;
        const LoopValue loop = loops_.exact(point, Mask(true), rescued);
        const Vec wrong =
            error_of(Fault::fragmentation, fault_) * fragmentation_.measured(VetoedRange(event.photon_limit[0]));
        for (const auto& method : methods_) {
            const ChargeParts unresolved = method->photon(event);
            const Vec emission =
                born * unresolved.beams + born_q2 * (unresolved.quarks - wrong) + born_odd * unresolved.mixed;
            values.push_back((loop.weak + loop.photonic + emission) / born);
        }
    }

    void add_gluonic(const Point<Vec, 3>& point, std::vector<Vec>& values) const {
        const Regulators& regulators = collision_->setup.regulators;
        const Vec s_34 = invariant(point.out[quark_leg], point.out[antiquark_leg]);
        const EmissionCouplings::AtMass coupled = collision_->emission.at(s_34);
        const Vec loop = coupled(qcd_loop_qqa(point, singular_.mu2()).finite) / coupled(tree_qqa(point));
        const Vec wrong = error_of(Fault::gluon_loop, fault_) * loop -
                          error_of(Fault::massive_gluon_loop, fault_) * 2 * c_f *
                              SingularFactor::massive(s_34, regulators.quark_mass, regulators.gluon_mass);
        for (const auto& method : methods_) {
            const Vec emission = 2.0 * singular_.dimensional(s_34).finite + method->gluon(charged_legs(point));
            values.push_back(loop + wrong + c_f * emission);
        }
    }

    SharedCollision collision_;
    VirtualCorrection loops_;
    SingularFactor singular_;
    Fragmentation fragmentation_;
    std::vector<std::unique_ptr<const UnresolvedEmission>> methods_;
    Fault fault_;
};

double largest_change(const std::vector<Vec>& before, const std::vector<Vec>& after) {
    Deviations changes;
    for (std::size_t i = 0; i < before.size(); ++i) {
        changes.add(after[i] - before[i]);
    }
    return changes.largest();
}

}  // namespace

Verdicts regulator_verdicts(const Setup& setup, Fault fault) {
    const auto corrections_with = [&](const Regulators& regulators) {
        Setup changed = setup;
        changed.regulators = regulators;
        return CorrectionProbe(changed, fault).corrections();
    };
    Regulators dimensional = setup.regulators;
    dimensional.scheme = Regularisation::dimensional;
    Regulators massive = setup.regulators;
    massive.scheme = Regularisation::mass;
    const std::vector<Vec> in_dimensions = corrections_with(dimensional);
    const std::vector<Vec> with_masses = corrections_with(massive);

    Verdicts verdicts;
    const auto vary_scale = [&](const char* name, std::optional<double> Regulators::*scale) {
        Regulators varied = dimensional;
        varied.*scale = (dimensional.*scale).value_or(collision_energy(setup)) / regulator_step;
        verdicts.push_back({name, largest_change(in_dimensions, corrections_with(varied)), regulator_tolerance});
    };
    const auto vary_mass = [&](const char* name, double Regulators::*mass) {
        Regulators varied = massive;
        varied.*mass /= regulator_step;
        verdicts.push_back({name, largest_change(with_masses, corrections_with(varied)), regulator_tolerance});
    };
    vary_scale("independence of the ultraviolet scale", &Regulators::uv_scale);
    vary_scale("independence of the infrared scale", &Regulators::ir_scale);
    vary_mass("independence of the photon mass", &Regulators::photon_mass);
    vary_mass("independence of the gluon mass", &Regulators::gluon_mass);
    vary_mass("independence of the quark masses", &Regulators::quark_mass);
    vary_scale("independence of the factorisation scale", &Regulators::factorisation_scale);
    verdicts.push_back(
        {"mass against dimensional regularisation", largest_change(in_dimensions, with_masses), regulator_tolerance});
    return verdicts;
}

}  // namespace ewjets::inline EWJETS_UNIT
