#include "contributions/electroweak/born_event.hpp"
#include "contributions/electroweak/terms.hpp"
#include "infrared/structure_function.hpp"
#include "phase_space/edge_space.hpp"

/// Each term records boosted Born events and subtracts the event at rest, which the Born term has counted in their
/// place. The two differ only where the boost moves a parton across the edge of the acceptance.
namespace ewjets::inline EWJETS_UNIT {
namespace {

template <std::size_t N>
EdgeSpace<N> edge_space(const Collision& collision) {
    const Setup& setup = collision.setup;
    const bool user_functions = user_sees_events(setup, target_for<N>);
    return {collision.sqrt_s, setup.selection.cos_theta_max, two_jet_reach(collision), user_functions ? 0.5 : 0.0};
}

template <std::size_t N>
Observed<N> observe_boosted(const Selector& selector, Point<Vec, N> point, const Vec& x_electron,
                            const Vec& x_positron) {
    const BeamScaling scaling(x_electron, x_positron);
    point.electron_energy *= x_electron;
    point.positron_energy *= x_positron;
    for (Momentum<Vec>& p : point.out) {
        p = scaling(p);
    }
    return selector.observe(point);
}

/// Clears the lanes in which a boosted event would only cancel the one at rest. A user's function may tell them
/// apart by more than the acceptance, so then none is cleared.
template <std::size_t N>
Mask migrates(const Recorder& recorder, const Observed<N>& boosted, const Observed<N>& at_rest) {
    Mask differs = recorder.shows_events() ? Mask(true) : boosted.passed != at_rest.passed;
    for (std::size_t leg = 0; leg < N; ++leg) {
        differs = differs || (boosted.lab[leg].e > Vec(0.0)) != (at_rest.lab[leg].e > Vec(0.0));
    }
    return differs;
}

/// One photon, at O(alpha).
template <std::size_t N>
class PhotonMigration final : public Term {
  public:
    explicit PhotonMigration(SharedElectroweak electroweak)
        : Term({term_name<N>("boost by one photon"),
                target_for<N>,
                {Coefficient::photonic, Coefficient::isr_first},
                EdgeSpace<N>::dimensions + 1,
                N == 2 ? 0.07 : 0.3}),
          electroweak_(std::move(electroweak)),
          collision_(*electroweak_->collision),
          space_(edge_space<N>(collision_)),
          loss_(Map::power(0.0, 1.0 - collision_.setup.selection.s_fraction_min, 0.5)),
          gamma_(collision_.model, collision_.s) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const Sample sampled = loss_(u[EdgeSpace<N>::dimensions]);
        const Vec& loss = sampled.value;
        const Vec x = 1.0 - loss;
        const WeightedPoint<N> born = space_(u, x);
        const Point<Vec, N>& point = born.point;
        const HelicityPair tree = born_tree(point);
        const Vec weight = collision_.to_nanobarn(N) * born.weight * sampled.jacobian;
        const Vec sum = weight * (tree.equal + tree.opposite);
        const Vec even = sum * scaled_coupling(collision_.born.even, x, collision_.s);
        const Vec odd = weight * (tree.equal - tree.opposite) * scaled_coupling(collision_.born.odd, x, collision_.s);

        const Selector& selector = collision_.selector;
        const UnresolvedEmission& unresolved = *electroweak_->unresolved;
        const Observed<N> at_rest = selector.observe(point);
        Vec photonic_at_rest(0.0);
        Vec first_at_rest(0.0);
        for (const Beam beam : both_beams) {
            const bool electron = beam == Beam::electron;
            const Observed<N> boosted =
                observe_boosted(selector, point, electron ? x : Vec(1.0), electron ? Vec(1.0) : x);
            const Mask moved = migrates(recorder, boosted, at_rest);
            if (xsimd::none(moved)) {
                continue;
            }
            const Vec flip = sum * loss * scaled_coupling(collision_.born.flipped[electron ? 0 : 1], x, collision_.s);
            const Vec beams = even * unresolved.beam_kernel(loss) + flip;
            const auto photonic = [&](const Observed<N>& event) {
                return where(moved,
                             beams + odd * unresolved.mixed_kernel(charged_event(selector, point, event), beam, loss));
            };
            const Vec first = where(moved, even * gamma_.first_order(loss));
            recorder.record(boosted, {photonic(boosted), first});
            photonic_at_rest -= photonic(at_rest);
            first_at_rest -= first;
        }
        recorder.record(at_rest, {photonic_at_rest, first_at_rest});
    }

  private:
    SharedElectroweak electroweak_;
    const Collision& collision_;
    EdgeSpace<N> space_;
    Map loss_;
    StructureFunction gamma_;
};

/// Eq. `LL_cross`, less its O(alpha) part.
template <std::size_t N>
class LeadingLogMigration final : public Term {
  public:
    explicit LeadingLogMigration(SharedCollision collision)
        : Term({term_name<N>("boost by many photons"),
                target_for<N>,
                {Coefficient::isr_higher},
                EdgeSpace<N>::dimensions + 2,
                N == 2 ? 0.1 : 0.3,
                true}),
          collision_(std::move(collision)),
          space_(edge_space<N>(*collision_)),
          gamma_(collision_->model, collision_->s),
          larger_loss_(Map::power(0.0, 1.0 - collision_->setup.selection.s_fraction_min, 0.5)) {}

    /// The electron loses more than the positron; the mirror image is the other half.
    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const auto [larger, jacobian] = larger_loss_(u[EdgeSpace<N>::dimensions]);
        const WeightedPoint<N> born = space_(u, 1.0 - larger);
        const Point<Vec, N>& point = born.point;
        const Vec& u_smaller = u[EdgeSpace<N>::dimensions + 1];
        const Vec smaller = max(larger * xsimd::exp(xsimd::log(u_smaller) / gamma_.soft_power), Vec(1e-200));
        const Vec soft = gamma_.soft_norm * xsimd::exp(gamma_.soft_power * xsimd::log(larger));
        const Vec larger_density = gamma_.soft_power * soft / larger + gamma_.regular(larger);
        const Vec smaller_weight = soft + gamma_.regular(smaller) * smaller / (gamma_.soft_power * u_smaller);

        const HelicityPair tree = born_tree(point);
        const Vec weight = 2 * collision_->to_nanobarn(N) * born.weight * jacobian * (tree.equal + tree.opposite);
        const Vec x_1 = 1.0 - larger;
        const Vec x_2 = 1.0 - smaller;
        const Observed<N> at_rest = collision_->selector.observe(point);
        const auto record_boosted = [&](const Vec& x_positron, const Vec& kernel) {
            const Vec x = x_1 * x_positron;
            const Observed<N> boosted = observe_boosted(collision_->selector, point, x_1, x_positron);
            const Mask counts =
                x > Vec(collision_->setup.selection.s_fraction_min) && migrates(recorder, boosted, at_rest);
            const Vec value = where(counts, weight * kernel * scaled_coupling(collision_->born.even, x, collision_->s));
            recorder.record(boosted, {value});
            return value;
        };
        const Vec all_orders = record_boosted(x_2, larger_density * smaller_weight);
        const Vec first_order = record_boosted(Vec(1.0), -gamma_.first_order(larger));
        recorder.record(at_rest, {-all_orders - first_order});
    }

  private:
    SharedCollision collision_;
    EdgeSpace<N> space_;
    StructureFunction gamma_;
    Map larger_loss_;
};

}  // namespace

template <std::size_t N>
void add_migration_terms(const SharedElectroweak& electroweak, Terms& terms) {
    terms.push_back(std::make_shared<PhotonMigration<N>>(electroweak));
    terms.push_back(std::make_shared<LeadingLogMigration<N>>(electroweak->collision));
}

template void add_migration_terms<2>(const SharedElectroweak&, Terms&);
template void add_migration_terms<3>(const SharedElectroweak&, Terms&);

}  // namespace ewjets::inline EWJETS_UNIT
