#include "amplitudes/four_partons.hpp"
#include "contributions/qcd/pair_channel.hpp"
#include "contributions/qcd/terms.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The second part of eq. `eq:sigma_real`. It has no infrared singularity outside the two-jet limit.
class FourQuarkInterference final : public Term {
  public:
    explicit FourQuarkInterference(SharedCollision collision)
        : Term({term_name<3>("four quarks"), Target::bins, {Coefficient::four_quark}, PairChannel::dimensions, 1.2}),
          collision_(std::move(collision)),
          channel_(collision_->model, collision_->sqrt_s) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        constexpr double identical_particles = 1.0 / 4;
        const auto [point, weight] = channel_(u);
        Observed<4> event = collision_->selector.observe(point);
        event.passed = event.passed && weight != Vec(0.0);

        const auto squares = tree_qqqq_interference(point, collision_->model, collision_->s);
        Vec sum(0.0);
        for (const Flavour flavour : flavours) {
            for (const Helicity electron : helicities) {
                const auto& [left_quarks, right_quarks] = squares[flavour][electron];
                sum += flavour_multiplicity[flavour] * collision_->helicity_weight[electron] *
                       (left_quarks + right_quarks);
            }
        }
        recorder.record(event, {identical_particles * collision_->to_nanobarn(4) * weight * sum});
    }

  private:
    SharedCollision collision_;
    PairChannel channel_;
};

}  // namespace

void add_four_quark_interference(const SharedCollision& collision, Terms& terms) {
    terms.emplace_back(std::make_unique<FourQuarkInterference>(collision));
}

}  // namespace ewjets::inline EWJETS_UNIT
