#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>

#include "checks/point_checks.hpp"
#include "checks/run_checks.hpp"
#include "ewjets/run.hpp"
#include "results/result_data.hpp"
#include "support/program.hpp"

namespace ewjets::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::UnorderedElementsAre;

Setup unusual_setup() {
    Setup setup;
    setup.beams = {.sqrt_s = 150.0, .electron_polarisation = 0.8, .positron_polarisation = -0.3};
    setup.selection = {.cos_theta_max = 0.9, .s_fraction_min = 0.3, .photon_fraction_max = 0.7, .photon_y_cut = 0.03};
    setup.run.corrections = {.ew = true, .qcd = true};
    return setup;
}

std::vector<std::string> failures(const Verdicts& verdicts) {
    std::vector<std::string> names;
    for (const Verdict& verdict : verdicts) {
        if (!verdict.passed()) {
            names.push_back(verdict.name);
        }
    }
    return names;
}

/// Runs with a part of the points, and makes the terms whose names hold `term` wrong by 3% where
/// `is_spoiled` says so. One per cent of a real term is no more than what a bin is allowed.
Runner spoiling_runner(const std::string& term, bool (*is_spoiled)(const RunSettings& settings)) {
    return [=](Setup setup) {
        setup.run.points = setup.run.points.value() / 4;
        auto data = std::make_shared<ResultData>(run(setup).data());
        for (Term& candidate : data->terms) {
            if (is_spoiled(setup.run) && candidate.name.find(term) != std::string::npos) {
                for (double& sum : candidate.sample.replica_sums.values) {
                    sum *= 1.03;
                }
            }
        }
        return Result(data);
    };
}

TEST(Checks, PassAtSinglePoints) {
    for (const auto check : {check_regulators, check_poles, check_limits}) {
        EXPECT_THAT(failures(check(unusual_setup(), Fault::none)), IsEmpty());
    }
}

TEST(Checks, FindAWrongCounterterm) {
    EXPECT_THAT(failures(check_regulators(unusual_setup(), Fault::charge_counterterm)),
                UnorderedElementsAre(HasSubstr("ultraviolet scale")));
}

TEST(Checks, FindAWrongFieldConstant) {
    EXPECT_THAT(failures(check_regulators(unusual_setup(), Fault::quark_field_constant)),
                UnorderedElementsAre(HasSubstr("ultraviolet scale"), HasSubstr("infrared scale"),
                                     HasSubstr("photon mass"), HasSubstr("quark masses"), HasSubstr("dimensional")));
    EXPECT_THAT(failures(check_poles(unusual_setup(), Fault::quark_field_constant)),
                UnorderedElementsAre(HasSubstr("electroweak loop"), HasSubstr("electroweak loop")));
}

TEST(Checks, FindAWrongGluonLoop) {
    EXPECT_THAT(failures(check_regulators(unusual_setup(), Fault::gluon_loop)),
                UnorderedElementsAre(HasSubstr("infrared scale")));
    EXPECT_THAT(failures(check_regulators(unusual_setup(), Fault::massive_gluon_loop)),
                UnorderedElementsAre(HasSubstr("gluon mass"), HasSubstr("quark masses")));
    EXPECT_THAT(failures(check_poles(unusual_setup(), Fault::gluon_loop)),
                UnorderedElementsAre(HasSubstr("gluon loop"), HasSubstr("QCD loop")));
}

TEST(Checks, FindAWrongFragmentationFunction) {
    EXPECT_THAT(failures(check_regulators(unusual_setup(), Fault::fragmentation)),
                UnorderedElementsAre(HasSubstr("factorisation scale")));
}

TEST(Checks, FindWrongDipolesInEveryLimit) {
    const Verdicts verdicts = check_limits(unusual_setup(), Fault::dipoles);
    EXPECT_EQ(verdicts.size(), 13);
    for (const Verdict& verdict : verdicts) {
        EXPECT_FALSE(verdict.passed()) << verdict.name;
        EXPECT_NEAR(verdict.deviation, 0.01, verdict.tolerance) << verdict.name;
    }
}

TEST(Checks, FindAWrongTermInEitherSlicing) {
    auto setup = unusual_setup();
    setup.selection = {};
    setup.histograms = {{.observable = Observable::one_minus_thrust, .edges = {0.05, 0.3}}};
    const auto sliced = [](const RunSettings& settings) { return settings.method != Method::subtraction; };
    const Verdicts verdicts = check_slicing(setup, spoiling_runner("real", sliced));
    EXPECT_EQ(verdicts.size(), 4);
    for (const Verdict& verdict : verdicts) {
        EXPECT_FALSE(verdict.passed()) << verdict.name << ": " << verdict.deviation << " " << verdict.tolerance;
    }
}

TEST(Checks, FindAWrongQcdTerm) {
    auto setup = unusual_setup();
    setup.run.dipole_alpha = 1e-3;
    setup.histograms = {{.observable = Observable::one_minus_thrust, .edges = {0.05, 0.3}}};
    const auto narrow = [](const RunSettings& settings) { return settings.dipole_alpha < 1; };
    const Verdicts verdicts = check_qcd_dipoles(setup, spoiling_runner("QCD virtual", narrow));
    EXPECT_EQ(verdicts.size(), 2);
    EXPECT_THAT(failures(verdicts), ::testing::Contains(HasSubstr("histograms")));
}

TEST(Checks, FailWithNothingToMeasure) {
    auto setup = unusual_setup();
    setup.selection.cos_theta_max = 1e-9;
    const Verdict verdict = check_limits(setup).back();
    EXPECT_TRUE(std::isnan(verdict.deviation));
    EXPECT_FALSE(verdict.passed());
}

TEST(CheckCommand, PassesOnACard) {
    const Workspace folder;
    folder.write("card.toml",
                 "[beams]\nsqrt_s = 172\n[run]\ncorrections = ['ew', 'qcd']\n"
                 "[[histogram]]\nobservable = 'r3'\ny_cuts = [0.002, 0.01, 0.02, 0.1]\n");
    const Outcome outcome = folder.run({"check", "card.toml"});
    EXPECT_EQ(outcome.exit_code, 0) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr("All 30 checks passed."));
    EXPECT_EQ(folder.files().size(), 1);
}

TEST(CheckCommand, FailsForCutOffsOffThePlateau) {
    const Workspace folder;
    folder.write("card.toml", "[beams]\nsqrt_s = 172\n[run]\ndelta_soft = 0.1\ny_min = 0.01\n");
    const Outcome outcome = folder.run({"check", "card.toml"});
    EXPECT_EQ(outcome.exit_code, 1);
    EXPECT_THAT(outcome.out, HasSubstr("FAIL  two-cutoff slicing"));
    EXPECT_THAT(outcome.out, HasSubstr("FAIL  one-cutoff slicing"));
    EXPECT_THAT(outcome.out, HasSubstr("2 of 25 checks failed."));
}

TEST(CheckCommand, RefusesLeadingOrder) {
    const Workspace folder;
    folder.write("card.toml", "[beams]\nsqrt_s = 172\n[run]\ncorrections = []\n");
    const Outcome outcome = folder.run({"check", "card.toml"});
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_THAT(outcome.err, HasSubstr("nothing has to cancel"));
}

}  // namespace
}  // namespace ewjets::testing
