#include "analysis/jets.hpp"

#include <gtest/gtest.h>

#include <fastjet/JadePlugin.hh>

#include "plain_events.hpp"

namespace ewjets::testing {
namespace {

Particle joined_pair(const Particle& a, const Particle& b, Recombination scheme) {
    const Particle sum = a + b;
    if (scheme == Recombination::e) {
        return sum;
    }
    const double stretch = scheme == Recombination::e0 ? sum.e() / sum.modp() : 1.0;
    return {stretch * sum.px(), stretch * sum.py(), stretch * sum.pz(), stretch * sum.modp()};
}

/// The smallest y_ij among so many jets.
double plain_scale(Particles jets, std::size_t count, const JetDefinition& definition) {
    double visible = sum_of(jets).e();
    while (jets.size() >= count) {
        std::tuple<double, std::size_t, std::size_t> closest{1e9, 0, 0};
        for (std::size_t j = 0; j < jets.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                const double energies = definition.algorithm == JetAlgorithm::jade
                                            ? jets[i].e() * jets[j].e()
                                            : square(std::min(jets[i].e(), jets[j].e()));
                closest = std::min(closest, {2 * energies * (1 - cosine_between(jets[i], jets[j])), i, j});
            }
        }
        const auto [distance, i, j] = closest;
        if (jets.size() == count) {
            return distance / square(visible);
        }
        jets[i] = joined_pair(jets[i], jets[j], definition.recombination);
        jets.erase(jets.begin() + static_cast<std::ptrdiff_t>(j));
        visible = definition.recombination == Recombination::p0 ? sum_of(jets).e() : visible;
    }
    return 0;
}

class SchemeRecombiner final : public fastjet::JetDefinition::Recombiner {
  public:
    explicit SchemeRecombiner(Recombination scheme) : scheme_(scheme) {}

    [[nodiscard]] std::string description() const override { return "E0 or P scheme"; }
    void recombine(const Particle& a, const Particle& b, Particle& sum) const override {
        sum = joined_pair(a, b, scheme_);
    }

  private:
    Recombination scheme_;
};

/// `expected(particles, count)` is the smallest y_ij among so many jets. Some events lose a particle to the cut.
template <class Expected>
void expect_scales(const JetDefinition& definition, const Expected& expected) {
    constexpr Selection cuts{.cos_theta_max = 0.9, .s_fraction_min = 0};
    RandomEvents random;
    for (int trial = 0; trial < 2000; ++trial) {
        const Particles event = random.event(trial % 4 == 0 ? 3 : 4);
        const Particles seen = in_acceptance(event, cuts);
        if (seen.size() < 2) {
            continue;
        }
        const JetScales scales = with_observed(event, cuts, [&](const auto& e) { return jet_scales(e, definition); });
        // 1 - cos is exact to rounding, which the boost to the rest frame enlarges.
        ASSERT_NEAR(lane(scales.y34, 0), seen.size() > 3 ? expected(at_rest(seen), 4) : 0.0, 1e-9) << trial;
        ASSERT_NEAR(lane(scales.y23, 0), seen.size() > 2 ? expected(at_rest(seen), 3) : 0.0, 1e-9) << trial;
    }
}

TEST(Jets, AgreeWithFastJet) {
    const fastjet::JadePlugin jade;
    for (const JetAlgorithm algorithm : {JetAlgorithm::durham, JetAlgorithm::jade}) {
        for (const Recombination scheme : {Recombination::e, Recombination::e0, Recombination::p}) {
            fastjet::JetDefinition theirs = algorithm == JetAlgorithm::durham ? durham() : &jade;
            const SchemeRecombiner recombiner(scheme);
            if (scheme != Recombination::e) {
                theirs.set_recombiner(&recombiner);
            }
            expect_scales({algorithm, scheme}, [&](const Particles& particles, int count) {
                return fastjet::ClusterSequence(particles, theirs).exclusive_ymerge(count - 1);
            });
        }
    }
}

TEST(Jets, AgreeWithAPlainClustering) {
    using enum Recombination;
    for (const JetAlgorithm algorithm : {JetAlgorithm::durham, JetAlgorithm::jade}) {
        for (const Recombination scheme : {e, e0, p, p0}) {
            expect_scales({algorithm, scheme}, [&](const Particles& particles, std::size_t count) {
                return plain_scale(particles, count, {algorithm, scheme});
            });
        }
    }
}

TEST(Selection, AgreesWithFastJet) {
    RandomEvents random;
    int passes = 0;
    constexpr int trials = 6000;
    for (int trial = 0; trial < trials; ++trial) {
        const Selection cuts{.cos_theta_max = 0.9,
                             .s_fraction_min = 0.9 * random.uniform(),
                             .photon_fraction_max = random.uniform(),
                             .photon_y_cut = std::pow(1e-3, random.uniform())};
        Particles event = random.event(3 + trial % 2);
        event.back().set_user_index(photon_mark);
        const Mask passed = event.size() == 3 ? observed<3>(event, cuts, Content::with_photon).passed
                                              : observed<4>(event, cuts, Content::with_photon).passed;
        ASSERT_EQ(lane(passed, 0), passes_selection(event, cuts, 1e4)) << trial;
        passes += lane(passed, 0) ? 1 : 0;
    }
    EXPECT_GT(passes, trials / 10);
    EXPECT_LT(passes, trials - trials / 10);
}

TEST(Selection, LimitsACollinearPhotonAsTheWholeVetoDoes) {
    RandomEvents random;
    int raised = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        const Selection cuts{.cos_theta_max = 1,
                             .s_fraction_min = 0,
                             .photon_fraction_max = 0.6,
                             .photon_y_cut = std::pow(1e-3, random.uniform())};
        Particles event = random.event(3);
        const std::size_t leg = trial % 2;
        const double limit = lane(Selector(cuts, 1e4).collinear_photon_limit(observed<3>(event, cuts), leg), 0);
        const double share = 0.5 + 0.5 * random.uniform();
        event.push_back(share * event[leg]);
        event.back().set_user_index(photon_mark);
        event[leg] *= 1 - share;
        ASSERT_EQ(share <= limit, passes_selection(event, cuts, 1e4)) << trial;
        raised += limit > 0.61 ? 1 : 0;
    }
    EXPECT_GT(raised, 300);
}

}  // namespace
}  // namespace ewjets::testing
