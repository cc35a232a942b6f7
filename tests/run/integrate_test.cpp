#include "run/integrate.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "ewjets/error.hpp"
#include "ewjets/prediction.hpp"
#include "io/result/tables.hpp"
#include "toy_terms.hpp"

namespace ewjets::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

std::string every_digit(const Result& result) { return bins_as_csv(predict(result), names_of(bin_columns())); }

std::uint64_t points_of(const Result& result) {
    std::uint64_t points = 0;
    for (const TermReport& term : result.terms()) {
        points += term.points + term.training_points;
    }
    return points;
}

TEST(Integrate, StoppingOnThePrecisionLeavesHonestErrors) {
    std::vector<double> pulls;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const Result result = integrate(toy_setup(3e-3, seed), toy_terms());
        ASSERT_EQ(result.stop_reason(), StopReason::precision);
        const Prediction prediction = predict(result);
        for (std::size_t bin = 0; bin < toy_bins; ++bin) {
            const Estimate a = prediction.histograms[0].bins[bin].cells["A"].value();
            const Estimate ratio = prediction.histograms[0].bins[bin].cells["rel_ll"].value();
            EXPECT_LE(std::max(a.error / a.value, ratio.error), 3e-3);
            pulls.push_back((a.value - (2.0 * static_cast<double>(bin) + 1) / 25) / a.error);
            pulls.push_back((ratio.value - 1) / ratio.error);
        }
    }
    double mean = 0;
    double mean_square = 0;
    for (const double pull : pulls) {
        EXPECT_LT(std::abs(pull), 4.5);
        mean += pull / static_cast<double>(pulls.size());
        mean_square += pull * pull / static_cast<double>(pulls.size());
    }
    EXPECT_NEAR(mean, 0, 0.2);  // four standard deviations, as is the next
    EXPECT_NEAR(std::sqrt(mean_square), 1, 0.15);
}

TEST(Integrate, ThreadsChangeNoDigit) {
    ewjets::Setup setup = toy_setup(1e-3);
    const std::string expected = every_digit(integrate(setup, toy_terms()));
    for (const unsigned threads : {2, 7}) {
        setup.run.threads = threads;
        EXPECT_EQ(every_digit(integrate(setup, toy_terms())), expected);
    }
    EXPECT_NE(every_digit(integrate(toy_setup(1e-3, 2), toy_terms())), expected);
}

TEST(Integrate, EveryCheckpointLeadsToTheSameEnd) {
    const ewjets::Setup setup = toy_setup(1e-3);
    std::vector<std::string> checkpoints;
    const auto keep = [&](const Result& result) { checkpoints.push_back(result.to_json()); };
    const std::string expected =
        every_digit(integrate(setup, toy_terms(), {.on_checkpoint = keep, .checkpoint_seconds = 0}));
    ASSERT_GE(checkpoints.size(), 8U);
    for (std::size_t index = 0; index < checkpoints.size(); index += checkpoints.size() / 8) {
        const RunOptions options{.resume_from = Result::from_json(checkpoints[index])};
        EXPECT_EQ(every_digit(integrate(setup, toy_terms(), options)), expected) << index;
    }
}

TEST(Integrate, ARunThatIsStoppedAgainAndAgainEndsLikeAnUnbrokenOne) {
    const ewjets::Setup setup = toy_setup(1e-3);
    int questions = 0;
    int stops = 0;
    RunOptions options{.should_stop = [&] { return ++questions > 2 + stops; }};
    while (true) {
        options.resume_from = integrate(setup, toy_terms(), options);
        if (options.resume_from->stop_reason() != StopReason::interrupted) {
            break;
        }
        questions = 0;
        ++stops;
    }
    EXPECT_GE(stops, 2);
    EXPECT_EQ(every_digit(*options.resume_from), every_digit(integrate(setup, toy_terms())));
}

TEST(Integrate, RefinesAFinishedResultWithoutLosingItsPoints) {
    const Result rough = integrate(toy_setup(1e-2), toy_terms());
    const Result fine = integrate(toy_setup(1e-3), toy_terms(), {.resume_from = rough});
    EXPECT_LE(fine.precision_reached(), 1e-3);
    EXPECT_EQ(fine.terms()[2].training_points, rough.terms()[2].training_points);
    EXPECT_EQ(every_digit(integrate(toy_setup(1e-2), toy_terms(), {.resume_from = fine})), every_digit(fine));
    EXPECT_THROW((void)integrate(toy_setup(1e-3, 2), toy_terms(), {.resume_from = rough}), InputError);
}

TEST(Integrate, KeepsToABudgetOfPoints) {
    ewjets::Setup setup = toy_setup(0.5);
    for (const std::uint64_t budget : {5'000, 300'000}) {
        setup.run.points = budget;
        const Result result = integrate(setup, toy_terms());
        EXPECT_EQ(result.stop_reason(), StopReason::points);
        EXPECT_LE(points_of(result), budget);
        EXPECT_GT(points_of(result), budget - 512);
    }
}

TEST(Integrate, MergedSeedsHaveTheErrorOfTheirSum) {
    ewjets::Setup setup = toy_setup(0.5);
    setup.run.points = 30'000;
    std::vector<Result> results;
    double variance = 0;
    const auto estimate = [](const Result& result) {
        return predict(result).histograms[0].bins[3].cells["rel_ll"].value();
    };
    for (setup.run.seed = 1; setup.run.seed <= 16; ++setup.run.seed) {
        variance += std::pow(estimate(results.emplace_back(integrate(setup, toy_terms()))).error / 16, 2);
    }
    const Estimate merged = estimate(merge(results));
    EXPECT_NEAR(merged.error / std::sqrt(variance), 1, 0.3);  // an error from 64 replicas is good to 9%
    EXPECT_NEAR(merged.value, 1, 4 * merged.error);
}

Result run_with_extra_term(const ToyIntegrand::Weight& weight) {
    ewjets::Setup setup = toy_setup(0.5);
    setup.run.points = 200'000;
    setup.run.threads = 2;
    return integrate(setup, {toy_term(Target::total, Coefficient::born, 1, [](double, double) { return 1; }),
                             toy_term(Target::bins, Coefficient::born, 1, weight)});
}

TEST(Integrate, CountsAFewBadPointsAndFailsOnMany) {
    const auto bad_in = [](double share) {
        return [share](double x, double y) { return std::fmod(y * 1e5, 1.0) < share ? NAN : x + y; };
    };
    const Result result = run_with_extra_term(bad_in(1e-4));
    EXPECT_GT(result.terms()[1].non_finite, 5U);
    EXPECT_THAT(result.warnings(), Contains(HasSubstr("no finite, accurate weight")));
    EXPECT_THAT([&] { (void)run_with_extra_term(bad_in(0.01)); },
                ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("too many")));
}

TEST(Integrate, WarnsOfABinThatOneWeightDominates) {
    const auto spiky = [](double x, double y) { return x < 0.2 ? std::pow(std::fmod(y * 1e5, 1.0) + 1e-12, -3) : 1; };
    const Result result = run_with_extra_term(spiky);
    EXPECT_THAT(result.warnings(), ::testing::ElementsAre(HasSubstr("one_minus_thrust from 0.1 to 0.2")));
    EXPECT_GT(result.terms()[1].largest_weight_share, 0.5);
    EXPECT_THAT(run_with_extra_term([](double x, double y) { return x + y; }).warnings(), ::testing::IsEmpty());
}

TEST(Integrate, ATermThatMissesABinIsNotTakenForExact) {
    // rel_ll is 1 in every bin. The first holds little, and only one point in 5000 brings it a correction.
    const auto born = [](double x, double) { return x < 0.2 ? 1e-3 : 1.0; };
    const auto correction = [](double x, double y) {
        return x >= 0.2 ? 1.0 : std::fmod(997 * y, 1.0) < 1e-3 ? 1.0 : 0.0;
    };
    const std::vector terms{toy_term(Target::total, Coefficient::born, 1, [](double, double) { return 1; }),
                            toy_term(Target::bins, Coefficient::born, 100, born),
                            toy_term(Target::bins, Coefficient::isr_higher, 1, correction)};
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        const Prediction prediction = predict(integrate(toy_setup(0.1, seed), terms));
        EXPECT_NEAR(prediction.histograms[0].bins[0].cells["rel_ll"].value().value, 1, 0.4) << seed;
    }
}

TEST(Integrate, PassesOnWhatAnIntegrandOrACallbackThrows) {
    EXPECT_THROW(
        (void)run_with_extra_term([](double x, double) { return x < 0.999 ? x : throw std::domain_error(""); }),
        std::domain_error);
    const RunOptions options{.should_stop = []() -> bool { throw std::range_error(""); }};
    EXPECT_THROW((void)integrate(toy_setup(1e-3), toy_terms(), options), std::range_error);
}

}  // namespace
}  // namespace ewjets::testing
