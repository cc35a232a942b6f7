#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"

/// The Born term needs far more points than any correction. So it carries only the corrections that are a number
/// times it, which cost nothing, and a second term adds how they vary from event to event.
namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The photonic correction at Born kinematics, with couplings, as factors of a HelicityPair's sum and difference.
struct PhotonicFactors {
    Vec even;
    Vec odd;
};

PhotonicFactors photonic_factors(const Electroweak& electroweak, const ChargedEvent& event) {
    const BornCouplings& born = electroweak.collision->born;
    const Vec s = event.charged.s();
    const ChargeParts unresolved = electroweak.unresolved->photon(event);
    const EnergyLossIntegrals& loss = electroweak.energy_loss;
    return {born.even(s) * unresolved.beams + loss.beams + born.even_q2(s) * unresolved.quarks,
            born.odd(s) * unresolved.mixed + loss.mixed * electroweak.unresolved->mixed_logarithm(event)};
}

/// Corrections of a typical size, over the Born term: those of q qbar at 60 degrees. Any others would do.
struct TypicalCorrections {
    explicit TypicalCorrections(const Electroweak& electroweak) {
        const Collision& collision = *electroweak.collision;
        const Vec mass(collision.sqrt_s);
        const Angle polar = polar_angle(Vec(1.0 - 0.5 * collision.setup.selection.cos_theta_max));
        const Point<Vec, 2> point{0.5 * mass, 0.5 * mass, two_partons(mass, polar)};
        const ChargedEvent event = charged_event(collision.selector, point, collision.selector.observe(point));
        const HelicityPair tree = born_tree(point);
        const LoopValue loops = electroweak.loops.estimate(point, true);
        const double even = collision.born.even.at(collision.s);
        weak = lane(loops.weak / (tree.equal + tree.opposite), 0) / even;
        photonic =
            lane(loops.photonic / (tree.equal + tree.opposite) + photonic_factors(electroweak, event).even, 0) / even;
    }

    double weak;
    double photonic;
};

template <std::size_t N>
class BornTerm final : public Term {
  public:
    BornTerm(SharedCollision collision, const std::vector<Coefficient>& coefficients,
             const std::vector<double>& multiples)
        : Term({term_name<N>("Born"), target_for<N>, coefficients, BornSpace<N>::dimensions, N == 2 ? 0.03 : 0.1, true,
                multiples}),
          collision_(std::move(collision)),
          space_(born_space<N>(*collision_, 0.0, collision_->setup.selection.cos_theta_max)),
          factor_(2 * collision_->to_nanobarn(N) * collision_->born.even.at(collision_->s)) {}  // with the mirror image

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = space_(u);
        const HelicityPair tree = born_tree(point);
        const Vec born = factor_ * volume * (tree.equal + tree.opposite);
        const Observed<N> observed = collision_->selector.observe(point);
        const std::vector<double>& multiples = info().multiples;
        if (multiples.empty()) {
            recorder.record(observed, {born});
        } else {
            recorder.record(observed,
                            {born, multiples[1] * born, multiples[2] * born, multiples[3] * born, multiples[4] * born});
        }
    }

  private:
    SharedCollision collision_;
    BornSpace<N> space_;
    double factor_;
};

template <std::size_t N>
class UnresolvedTerm final : public Term {
  public:
    UnresolvedTerm(SharedElectroweak electroweak, const TypicalCorrections& typical)
        : Term({term_name<N>("unresolved photons"),
                target_for<N>,
                {Coefficient::weak, Coefficient::photonic},
                BornSpace<N>::dimensions,
                N == 2 ? 0.08 : 0.2,
                true}),
          electroweak_(std::move(electroweak)),
          collision_(*electroweak_->collision),
          space_(born_space<N>(collision_, 0.0, collision_.setup.selection.cos_theta_max)),
          typical_(typical) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [point, volume] = space_(u);
        const Observed<N> observed = collision_.selector.observe(point);
        const HelicityPair tree = born_tree(point);
        const Vec born = collision_.born.even(point.s()) * (tree.equal + tree.opposite);
        const PhotonicFactors factors =
            photonic_factors(*electroweak_, charged_event(collision_.selector, point, observed));
        const Vec photonic = factors.even * (tree.equal + tree.opposite) + factors.odd * (tree.equal - tree.opposite);
        const LoopValue loops = electroweak_->loops.estimate(point, true);
        const Vec weight = 2 * collision_.to_nanobarn(N) * volume;
        recorder.record(observed, {weight * (loops.weak - typical_.weak * born),
                                   weight * (photonic + loops.photonic - typical_.photonic * born)});
    }

  private:
    SharedElectroweak electroweak_;
    const Collision& collision_;
    BornSpace<N> space_;
    TypicalCorrections typical_;
};

}  // namespace

template <std::size_t N>
void add_born_terms(const SharedCollision& collision, const SharedElectroweak& electroweak, Terms& terms) {
    using enum Coefficient;
    if (!electroweak) {
        terms.push_back(std::make_shared<BornTerm<N>>(collision, std::vector{born}, std::vector<double>{}));
        return;
    }
    const TypicalCorrections typical(*electroweak);
    const EnergyLossIntegrals& loss = electroweak->energy_loss;
    const double even = collision->born.even.at(collision->s);
    terms.push_back(std::make_shared<BornTerm<N>>(
        collision, std::vector{born, weak, photonic, isr_first, isr_higher},
        std::vector{1.0, typical.weak, typical.photonic, loss.isr_first / even, loss.isr_higher / even}));
    terms.push_back(std::make_shared<UnresolvedTerm<N>>(electroweak, typical));
}

template void add_born_terms<2>(const SharedCollision&, const SharedElectroweak&, Terms&);
template void add_born_terms<3>(const SharedCollision&, const SharedElectroweak&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
