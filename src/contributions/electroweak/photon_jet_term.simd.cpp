#include "amplitudes/qcd_loop_qqa.hpp"
#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"
#include "phase_space/photon_channel.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The photon passes the veto only inside a quark's jet, so one channel covers it.
class PhotonJetTerm final : public Term {
  public:
    PhotonJetTerm(SharedElectroweak electroweak, const PhotonWindow& window, const Reach& reach)
        : Term({term_name<3>("q qbar gamma, " + window.name),
                Target::bins,
                {Coefficient::gamma, Coefficient::photonic},
                PhotonChannel<2>::dimensions,
                0.4,
                true}),
          electroweak_(std::move(electroweak)),
          collision_(*electroweak_->collision),
          channel_(collision_.sqrt_s, {window.name, window.fraction, true}, Partner::quark, reach),
          singular_(collision_.setup.regulators, collision_.model.inputs.electron_mass, collision_.s),
          y_min_(smallest_born_y(collision_)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = channel_(u);
        Observed<3> observed = collision_.selector.observe(point, Content::with_photon);
        observed.passed = observed.passed && observed.y_sorted[0] > Vec(y_min_);
        if (xsimd::none(observed.passed)) {
            return;
        }
        const Vec s_34 = invariant(point.out[quark_leg], point.out[antiquark_leg]);
        const EmissionCouplings::AtMass coupled = collision_.emission.at(s_34);
        const Vec tree = coupled(tree_qqa(point));
        const Vec loop = coupled(qcd_loop_qqa(point, singular_.mu2()).finite);
        const Vec gluon =
            2.0 * singular_.dimensional(s_34).finite + electroweak_->unresolved->gluon(charged_legs(point));
        const Vec weight = collision_.to_nanobarn(3) * volume;
        recorder.record(observed, {weight * tree, weight * (loop + c_f * gluon * tree)});
    }

  private:
    SharedElectroweak electroweak_;
    const Collision& collision_;
    PhotonChannel<2> channel_;
    SingularFactor singular_;
    double y_min_;
};

}  // namespace

void add_photon_jet_terms(const SharedElectroweak& electroweak, Terms& terms) {
    const Collision& collision = *electroweak->collision;
    const double flat_below = std::min(100 * finest_binned_invariant(collision.setup.histograms), 1e-3);
    const Reach reach{.soft = collision.smallest_visible_y,
                      .collinear_exponent = 1.0,
                      .angle_shift = std::max(collision.smallest_visible_y, flat_below),
                      .invariant_shift = 1.0};
    for (const PhotonWindow& window : photon_windows(collision.model, collision.s, collision.setup.selection, reach)) {
        terms.push_back(std::make_shared<PhotonJetTerm>(electroweak, window, reach));
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
