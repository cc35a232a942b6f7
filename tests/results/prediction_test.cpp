#include "ewjets/prediction.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "ewjets/error.hpp"
#include "io/result/layout.hpp"
#include "io/result/tables.hpp"
#include "made_result.hpp"
#include "numerics/constants.hpp"

namespace ewjets::testing {
namespace {

using enum Coefficient;
using ::testing::HasSubstr;

const double small_a = 1 / (2 * pi * 137.03599911);

/// sigma_0 = 2, and in the one bin A = 5, B = 100, delta_gamma = 3 and delta_A = -600.
Result simple_result(const ewjets::Setup& setup = made_setup(1)) {
    return made_result(
        setup,
        {made_term(
             Target::total,
             {{born, {2}}, {weak, {-20}}, {photonic, {-180}}, {isr_first, {-0.2}}, {isr_higher, {0.04}}, {qcd, {4}}}),
         made_term(Target::bins, {{born, {10}},
                                  {gamma, {6}},
                                  {weak, {-150}},
                                  {photonic, {-1040}},
                                  {four_quark, {-10}},
                                  {isr_first, {-1.5}},
                                  {isr_higher, {0.3}},
                                  {qcd, {200}}})});
}

Cells first_bin(const Result& result, const PredictionOptions& options = {}) {
    return predict(result, options).histograms.at(0).bins.at(0).cells;
}

double value(const Cells& cells, std::string_view column) { return cells[column].value().value; }

TEST(Prediction, ColumnsFollowThePapersDefinitions) {
    const Prediction prediction = predict(simple_result());
    EXPECT_DOUBLE_EQ(value(prediction.total, "born"), 2);
    EXPECT_DOUBLE_EQ(value(prediction.total, "rel_weak"), -10 * small_a);
    EXPECT_DOUBLE_EQ(value(prediction.total, "rel_nlo"), -100 * small_a);
    EXPECT_DOUBLE_EQ(value(prediction.total, "rel_ll"), 0.02);
    EXPECT_DOUBLE_EQ(value(prediction.total, "K1"), 2);

    const Cells bin = first_bin(simple_result());
    for (const auto& [column, expected] : {std::pair{"A", 5.0},
                                           {"B", 100},
                                           {"gamma", 3},
                                           {"delta_A", -600},
                                           {"rel_weak", -15 * small_a},
                                           {"rel_nlo", -120 * small_a},
                                           {"rel_four_quark", -small_a},
                                           {"rel_ll", 0.03},
                                           {"rel_ew_ll", 0.03 - 0.02 + 0.1 * 0.1 - 0.15 * 0.1}}) {
        EXPECT_NEAR(value(bin, column), expected, 1e-13 * std::abs(expected)) << column;
    }
    // rel_ew takes the six-flavour alpha_s(500 GeV) = 0.09490; five flavours would move it by 6e-4.
    EXPECT_NEAR(value(bin, "rel_ew"), small_a * (3 / (5 * 0.09490 / (2 * pi)) - 120 + 100), 5e-6);
}

TEST(Prediction, CombinesQcdAndElectroweakBothWays) {
    const PredictionOptions options{.alpha_s_mz = 0.12, .nnlo = {{0, {{1500, 40}}}}};
    const double a_s = predict(simple_result(), options).alpha_s / (2 * pi);
    const Cells bin = first_bin(simple_result(), options);
    const double nlo = 5 * a_s + 90 * a_s * a_s;
    const double nnlo = nlo + (1500 - 200 + 5 * 4 - 5 * 5.63692) * std::pow(a_s, 3);
    const double ew = 3 * small_a + 5 * a_s * (-20 * small_a + 0.005);
    EXPECT_NEAR(value(bin, "qcd_lo"), 5 * a_s, 1e-15);
    EXPECT_NEAR(value(bin, "qcd_nlo"), nlo, 1e-15);
    EXPECT_NEAR(value(bin, "qcd_nnlo"), nnlo, 1e-10);  // K_2 is given to six digits
    EXPECT_NEAR(bin["qcd"].value().error, 40 * std::pow(a_s, 3), 1e-15);
    EXPECT_NEAR(value(bin, "additive"), nnlo + ew, 1e-10);
    EXPECT_NEAR(value(bin, "product"), nnlo * (1 + ew / (5 * a_s)), 1e-10);
    EXPECT_THAT(predict(simple_result(), options).notes, ::testing::ElementsAre(HasSubstr("K_2 and C are uncut")));

    const Cells weak_bin = first_bin(simple_result(), {.alpha_s_mz = 0.12, .weak_only = true});
    EXPECT_NEAR(value(weak_bin, "product"), nlo * (1 - 5 * small_a), 1e-15);
}

TEST(Prediction, TheBandSpansThreeScales) {
    const Cells bin = first_bin(simple_result(), {.scale = 2, .band = 3});
    EXPECT_DOUBLE_EQ(value(bin, "additive_min"), value(first_bin(simple_result(), {.scale = 6}), "additive"));
    EXPECT_DOUBLE_EQ(value(bin, "additive_max"), value(first_bin(simple_result(), {.scale = 2.0 / 3}), "additive"));
}

TEST(Prediction, ScaleDependenceCancelsToTheOrderComputed) {
    // What is left at order n falls as alpha_s^(n+1); any wrong logarithm would leave alpha_s^n.
    const auto change = [](const char* column, double alpha_s) {
        const auto at = [&](double scale) {
            return value(first_bin(simple_result(made_setup(1, 91)), {alpha_s, scale, 2, false, {{0, {{1500, 0}}}}}),
                         column);
        };
        return at(2) - at(0.5);
    };
    for (const auto& [column, power] : {std::pair{"qcd_lo", 2}, {"qcd_nlo", 3}, {"qcd_nnlo", 4}}) {
        EXPECT_NEAR(std::log2(change(column, 0.02) / change(column, 0.01)), power, 0.05) << column;
    }
}

TEST(Prediction, TheTwoJetRateIsOneMinusTheOthers) {
    ewjets::Setup setup = made_setup(1);
    setup.histograms = {{.observable = Observable::r2, .y_cuts = {0.01}},
                        {.observable = Observable::r3, .y_cuts = {0.01}}};
    const Prediction prediction = predict(made_result(
        setup, {made_term(Target::total, {{born, {2}}, {qcd, {4}}, {photonic, {-50}}}),
                made_term(Target::bins, {{born, {-10, 10}}, {qcd, {-90, 90}}, {gamma, {-1, 1}}, {weak, {7, -7}}})}));
    for (const char* column : {"qcd_lo", "qcd", "additive", "product"}) {
        EXPECT_NEAR(value(prediction.histograms[0].bins[0].cells, column),
                    1 - value(prediction.histograms[1].bins[0].cells, column), 1e-15)
            << column;
    }
}

TEST(Prediction, ErrorsAreCorrelatedWithinATermAndIndependentBetweenTerms) {
    const Term total = made_term(Target::total, {{born, {1}, 0.03}});
    const Cells shared = first_bin(
        made_result(made_setup(1), {total, made_term(Target::bins, {{born, {10}, 0.4}, {isr_higher, {1}, 0.04}})}));
    EXPECT_NEAR(shared["A"].value().error, 0.5, 1e-12);
    EXPECT_NEAR(shared["rel_ll"].value().error, 0, 1e-9);

    const Cells apart = first_bin(made_result(made_setup(1), {total, made_term(Target::bins, {{born, {10}, 0.4}}),
                                                              made_term(Target::bins, {{isr_higher, {1}, 0.03}})}));
    EXPECT_NEAR(apart["rel_ll"].value().error, 0.005, 1e-12);
}

TEST(Prediction, CellsWithoutADenominatorOrACorrectionAreEmpty) {
    ewjets::Setup setup = made_setup(1);
    setup.run.corrections.qcd = false;
    const Term four_particles = made_term(Target::bins, {{photonic, {3}}});
    const Cells bin = first_bin(made_result(setup, {made_term(Target::total, {{born, {2}}}), four_particles}));
    EXPECT_EQ(value(bin, "A"), 0);
    EXPECT_DOUBLE_EQ(value(bin, "delta_A"), 1.5);
    for (const char* column : {"rel_nlo", "rel_ew", "product", "product_max", "B", "qcd_nlo"}) {
        EXPECT_FALSE(bin[column].has_value()) << column;
    }
    const Prediction no_born = predict(made_result(setup, {made_term(Target::total, {{born, {0}}}), four_particles}));
    EXPECT_FALSE(no_born.histograms[0].bins[0].cells["A"].has_value());
    EXPECT_THAT(no_born.notes, ::testing::ElementsAre(HasSubstr("vanishes")));
}

TEST(Prediction, RefusesOptionsOutOfRange) {
    for (const PredictionOptions& options : {PredictionOptions{.alpha_s_mz = 1.18},
                                             {.scale = 0},
                                             {.scale = 1e-3},
                                             {.band = 0.5},
                                             {.nnlo = {{0, {}}}},
                                             {.nnlo = {{1, {{1, 0}}}}}}) {
        EXPECT_THROW((void)predict(simple_result(), options), InputError);
    }
}

TEST(Precision, IsTheWorstErrorOfTheBinsThatAreNotExempt) {
    const Term total = made_term(Target::total, {{born, {1}, 1e-5}});
    const auto reached = [&](const std::vector<Entry>& entries) {
        return made_result(made_setup(2, 133), {total, made_term(Target::bins, entries)}).precision_reached();
    };
    EXPECT_NEAR(reached({{born, {1, 2e-4}, 1e-6}}), 5e-3, 1e-7);
    EXPECT_NEAR(reached({{born, {1, 5e-5}, 1e-6}}), 1e-5, 1e-7);
    EXPECT_NEAR(reached({{born, {1, 2}}, {weak, {0, 0}, 3}}), 3 * small_a, 1e-12);
    EXPECT_NEAR(reached({{born, {1, 2}}, {qcd, {0, 0}, 3}}), 3 * 0.11128 / (2 * pi), 5e-6);
    // Without any A, the relative error of the largest entry counts.
    EXPECT_NEAR(reached({{photonic, {1, -4}, 0.1}}), 0.025, 1e-7);
    EXPECT_NEAR(reached({{photonic, {1, -4}, 0.1}, {qcd, {10, 1}, 0.5}}), 0.05, 1e-7);
}

TEST(Tables, KeepAUsersNameAsText) {
    ewjets::Setup setup = made_setup(1);
    setup.histograms[0].name = "=a,\"b\"";
    EXPECT_EQ(bins_as_csv(predict(simple_result(setup)), {"A", "qcd_nnlo"}),
              "observable,lo,hi,A,A_err,qcd_nnlo,qcd_nnlo_err\n\"'=a,\"\"b\"\"\",0.125,0.25,5,0,,\n");
}

TEST(Tables, ShowTwoDigitsOfTheError) {
    EXPECT_EQ(with_error({38.28452, 0.00151}), "38.2845(15)");
    EXPECT_EQ(with_error({-0.5, 0.00999}), "-0.500(10)");
    EXPECT_EQ(with_error({12345.6, 230}), "12346(230)");
    EXPECT_EQ(with_error({2.5e-7, 3.1e-9}), "2.500(31)e-7");
    EXPECT_EQ(with_error({0, 0}), "0");
}

}  // namespace
}  // namespace ewjets::testing
