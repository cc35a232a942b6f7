#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"
#include "infrared/slicing.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

template <std::size_t N>
class SoftExcessTerm final : public Term {
  public:
    explicit SoftExcessTerm(SharedCollision collision)
        : Term({term_name<N>("soft photons between the cuts"),
                target_for<N>,
                {Coefficient::photonic},
                BornSpace<N>::dimensions + 2,
                N == 2 ? 0.06 : 0.12,
                true}),
          collision_(std::move(collision)),
          space_(born_space<N>(*collision_, 0.0, collision_->setup.selection.cos_theta_max)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = space_(u);
        const Angle polar = polar_angle(2.0 * u[BornSpace<N>::dimensions]);
        const Angle turn = azimuth(u[BornSpace<N>::dimensions + 1]);
        const Momentum<Vec> direction{Vec(1.0), polar.sin * turn.cos, polar.sin * turn.sin, polar.cos};
        const ChargeParts excess = OneCutoffSlicing::soft_excess(charged_legs(point), direction);

        const BornCouplings& born = collision_->born;
        const Vec s = point.s();
        const HelicityPair tree = born_tree(point);
        const Vec value =
            (tree.equal + tree.opposite) * (born.even(s) * excess.beams + born.even_q2(s) * excess.quarks) +
            (tree.equal - tree.opposite) * born.odd(s) * excess.mixed;
        recorder.record(collision_->selector.observe(point), {2 * collision_->to_nanobarn(N) * volume * value});
    }

  private:
    SharedCollision collision_;
    BornSpace<N> space_;
};

}  // namespace

template <std::size_t N>
void add_soft_excess_term(const SharedCollision& collision, Terms& terms) {
    terms.push_back(std::make_shared<SoftExcessTerm<N>>(collision));
}

template void add_soft_excess_term<2>(const SharedCollision&, Terms&);
template void add_soft_excess_term<3>(const SharedCollision&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
