#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

std::vector<Coefficient> born_coefficients(bool corrected) {
    using enum Coefficient;
    return corrected ? std::vector{born, weak, photonic, isr_first, isr_higher} : std::vector{born};
}

template <std::size_t N>
class BornTerm final : public Term {
  public:
    BornTerm(SharedCollision collision, SharedElectroweak electroweak)
        : Term({term_name<N>("Born"), target_for<N>, born_coefficients(electroweak != nullptr),
                BornSpace<N>::dimensions, (N == 2 ? 0.03 : 0.1) * (electroweak ? 2.5 : 1.0), true}),
          collision_(std::move(collision)),
          electroweak_(std::move(electroweak)),
          space_(born_space<N>(*collision_, 0.0, collision_->setup.selection.cos_theta_max)),
          even_(collision_->born.even.at(collision_->s)),
          even_q2_(collision_->born.even_q2.at(collision_->s)),
          odd_(collision_->born.odd.at(collision_->s)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = space_(u);
        const Vec weight = 2 * collision_->to_nanobarn(N) * volume;  // with the mirror image
        const Observed<N> observed = collision_->selector.observe(point);
        const HelicityPair tree = born_tree(point);
        const Vec sum = weight * (tree.equal + tree.opposite);
        if (!electroweak_) {
            recorder.record(observed, {even_ * sum});
            return;
        }

        const ChargedEvent event = charged_event(collision_->selector, point, observed);
        const EnergyLossIntegrals& loss = electroweak_->energy_loss;
        const ChargeParts unresolved = electroweak_->unresolved->photon(event);
        const Vec mixed = odd_ * unresolved.mixed + loss.mixed * electroweak_->unresolved->mixed_logarithm(event);
        const Vec photonic = sum * (even_ * unresolved.beams + loss.beams + even_q2_ * unresolved.quarks) +
                             weight * (tree.equal - tree.opposite) * mixed;
        const LoopValue loops = electroweak_->loops.estimate(point, true);
        recorder.record(observed, {even_ * sum, weight * loops.weak, photonic + weight * loops.photonic,
                                   loss.isr_first * sum, loss.isr_higher * sum});
    }

  private:
    SharedCollision collision_;
    SharedElectroweak electroweak_;
    BornSpace<N> space_;
    double even_;
    double even_q2_;
    double odd_;
};

}  // namespace

template <std::size_t N>
void add_born_term(const SharedCollision& collision, const SharedElectroweak& electroweak, Terms& terms) {
    terms.push_back(std::make_shared<BornTerm<N>>(collision, electroweak));
}

template void add_born_term<2>(const SharedCollision&, const SharedElectroweak&, Terms&);
template void add_born_term<3>(const SharedCollision&, const SharedElectroweak&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
