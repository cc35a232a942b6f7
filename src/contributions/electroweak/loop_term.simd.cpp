#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The half of the Dalitz plot that BornSpace leaves out is the CP image of the other.
template <std::size_t N>
class LoopTerm final : public Term {
  public:
    explicit LoopTerm(SharedElectroweak electroweak)
        : Term({term_name<N>("loops"),
                target_for<N>,
                {Coefficient::weak, Coefficient::photonic},
                BornSpace<N>::dimensions,
                N == 2 ? 20.0 : 150.0,
                true}),
          electroweak_(std::move(electroweak)),
          collision_(*electroweak_->collision),
          space_(born_space<N>(collision_, -collision_.setup.selection.cos_theta_max,
                               collision_.setup.selection.cos_theta_max)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = space_(u);
        const Vec weight = collision_.to_nanobarn(N) * volume;
        const Observed<N> observed = collision_.selector.observe(point);
        const LoopValue exact = electroweak_->loops.exact(point, observed.passed, recorder.rescued);
        const LoopValue estimate = electroweak_->loops.estimate(point, false);
        recorder.record(observed,
                        {weight * (exact.weak - estimate.weak), weight * (exact.photonic - estimate.photonic)});
    }

  private:
    SharedElectroweak electroweak_;
    const Collision& collision_;
    BornSpace<N> space_;
};

}  // namespace

template <std::size_t N>
void add_loop_term(const SharedElectroweak& electroweak, Terms& terms) {
    terms.push_back(std::make_shared<LoopTerm<N>>(electroweak));
}

template void add_loop_term<2>(const SharedElectroweak&, Terms&);
template void add_loop_term<3>(const SharedElectroweak&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
