#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/real_emission.hpp"
#include "contributions/electroweak/terms.hpp"
#include "phase_space/photon_channel.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The smallest invariant at which the amplitude is singular.
template <std::size_t N>
Vec smallest_singular_invariant(const Point<Vec, N>& point) {
    const Momentum<Vec>& photon = point.out.back();
    Vec smallest = min(point.with_electron(photon), point.with_positron(photon));
    for (std::size_t boson = 2; boson < N; ++boson) {
        const Momentum<Vec>& k = point.out[boson];
        smallest = min(smallest, min(invariant(point.out[quark_leg], k), invariant(point.out[antiquark_leg], k)));
    }
    return smallest;
}

Reach reach_of(const RunSettings& run) {
    switch (run.method) {
        case Method::two_cutoff:
            return {run.delta_soft, 1.0, 1.0, 0.25 * run.delta_collinear, 4 * run.delta_soft * run.delta_collinear};
        case Method::one_cutoff:
            return {run.y_min, 1.0, 1.0, run.y_min, run.y_min};
        case Method::subtraction:
            break;
    }
    return {};
}

template <std::size_t N>
class CounterEventRecorder final : public CounterEventSink<N> {
  public:
    CounterEventRecorder(Recorder& recorder, const Mask& valid, const Vec& weight)
        : recorder_(recorder), valid_(valid), weight_(weight) {}

    void take(CounterEvent<N>& event) override {
        event.observed.passed = event.observed.passed && valid_;
        recorder_.record(event.observed, {-weight_ * event.value});
    }

  private:
    Recorder& recorder_;
    Mask valid_;
    Vec weight_;
};

template <std::size_t N>
class RealTerm final : public Term {
  public:
    RealTerm(SharedElectroweak electroweak, const PhotonWindow& window, Partner partner, const Reach& reach)
        : Term({term_name<N>("real, " + window.name + " photon near the " + name_of(partner)),
                target_for<N>,
                {Coefficient::photonic},
                PhotonChannel<N>::dimensions,
                (N == 2 ? 0.2 : 0.8) * (electroweak->slicing != nullptr ? 0.4 : 1.0),
                true}),
          electroweak_(std::move(electroweak)),
          collision_(*electroweak_->collision),
          channel_(collision_.sqrt_s, window, partner, reach),
          photon_gluon_jet_(collision_.sqrt_s, collision_.setup.selection),
          hard_(window.hard) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = channel_(u);
        const Vec weight = collision_.to_nanobarn(N + 1) * volume;
        const Mask valid = resolved(point);

        Observed<N + 1> observed = collision_.selector.observe(point, Content::with_photon);
        observed.passed = observed.passed && valid;
        if constexpr (N == 3) {
            observed.passed = hard_ ? observed.passed && !photon_gluon_jet_.contains(point) : observed.passed;
        }
        if (xsimd::any(observed.passed)) {
            recorder.record(observed, {weight * real_emission(collision_, point)});
        }
        if (electroweak_->slicing == nullptr) {
            CounterEventRecorder<N> counter_events(recorder, valid, weight);
            subtraction_terms<N>(collision_, point, counter_events);
        }
    }

  private:
    [[nodiscard]] Mask resolved(const Point<Vec, N + 1>& point) const {
        const Slicing* slicing = electroweak_->slicing;
        if (slicing == nullptr) {
            return smallest_singular_invariant(point) > Vec(collision_.setup.run.technical_cut * collision_.s);
        }
        const Point<Vec, 2> charged = charged_legs(point);
        const Mask photon = slicing->resolved(charged, point.out[N], true);
        return N == 2 ? photon : photon && slicing->resolved(charged, point.out[gluon_leg], false);
    }

    SharedElectroweak electroweak_;
    const Collision& collision_;
    PhotonChannel<N> channel_;
    PhotonGluonJet photon_gluon_jet_;
    bool hard_;
};

class PhotonGluonJetTerm final : public Term {
  public:
    PhotonGluonJetTerm(SharedCollision collision, PhotonWindow window)
        : Term({term_name<3>("real, " + window.name + " photon in the gluon's jet"),
                Target::bins,
                {Coefficient::photonic},
                PhotonGluonJet::dimensions,
                0.3,
                true}),
          collision_(std::move(collision)),
          region_(collision_->sqrt_s, collision_->setup.selection),
          window_(std::move(window)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = region_(window_, u);
        Observed<4> observed = collision_->selector.observe(point, Content::with_photon);
        observed.passed = observed.passed && volume > Vec(0.0) && region_.contains(point);
        recorder.record(observed, {collision_->to_nanobarn(4) * volume * real_emission(*collision_, point)});
    }

  private:
    SharedCollision collision_;
    PhotonGluonJet region_;
    PhotonWindow window_;
};

}  // namespace

template <std::size_t N>
void add_real_terms(const SharedElectroweak& electroweak, Terms& terms) {
    const SharedCollision& collision = electroweak->collision;
    const Reach reach = reach_of(collision->setup.run);
    for (const PhotonWindow& window :
         photon_windows(collision->model, collision->s, collision->setup.selection, reach)) {
        for (const Partner partner : partners_in(window, N)) {
            terms.push_back(std::make_shared<RealTerm<N>>(electroweak, window, partner, reach));
        }
        if (N == 3 && window.hard) {
            terms.push_back(std::make_shared<PhotonGluonJetTerm>(collision, window));
        }
    }
}

template void add_real_terms<2>(const SharedElectroweak&, Terms&);
template void add_real_terms<3>(const SharedElectroweak&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
