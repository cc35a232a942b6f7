#include <gtest/gtest.h>

#include <cmath>

#include "ewjets/prediction.hpp"
#include "ewjets/run.hpp"
#include "support/eerad3_table.hpp"

namespace ewjets::testing {
namespace {

double pull(const Estimate& a, const Estimate& b) { return (a.value - b.value) / std::hypot(a.error, b.error); }

Prediction predict_with(Setup setup, std::uint64_t points) {
    setup.run.points = points;
    return predict(run(setup));
}

/// Two runs of one card, such as with different unphysical settings, must agree in K_1 and in every B.
void expect_same_qcd(const Prediction& first, const Prediction& second) {
    EXPECT_LT(std::abs(pull(*first.total["K1"], *second.total["K1"])), 4.0);
    for (std::size_t h = 0; h < first.histograms.size(); ++h) {
        for (std::size_t bin = 0; bin < first.histograms[h].bins.size(); ++bin) {
            const Estimate a = *first.histograms[h].bins[bin].cells["B"];
            const Estimate b = *second.histograms[h].bins[bin].cells["B"];
            EXPECT_LT(std::abs(pull(a, b)), 4.0) << first.histograms[h].name << ", bin " << bin;
            EXPECT_LT(std::hypot(a.error, b.error), 0.03 * std::abs(a.value));
        }
    }
}

Setup qcd_with_cuts() {
    Setup setup;
    setup.beams = {.sqrt_s = 172.0, .electron_polarisation = -0.8};
    setup.selection.cos_theta_max = 0.8;
    setup.run.corrections = {.ew = false, .qcd = true};
    setup.histograms = {{.observable = Observable::one_minus_thrust, .edges = {0.05, 0.12, 0.3}},
                        {.observable = Observable::c_parameter, .moments = {1.0}}};
    return setup;
}

TEST(QcdCoefficients, AgreeWithEerad3InEveryBin) {
    const Eerad3Table table;
    const Prediction prediction = predict_with(table.setup, 6'000'000);
    double squares = 0.0;
    for (const Eerad3Bin& bin : table.bins) {
        const Cells& ours = bin.cells_in(prediction);
        const double b_pull = pull(*ours["B"], bin.b);
        EXPECT_LT(std::abs(b_pull), 4.8) << bin.label;
        EXPECT_NEAR(ours["A"]->value, bin.a.value, 4.8 * std::hypot(ours["A"]->error, bin.a.error)) << bin.label;
        EXPECT_LT(ours["B"]->error, 12 * bin.b.error) << bin.label;
        squares += b_pull * b_pull;
    }
    EXPECT_LT(std::sqrt(squares / static_cast<double>(table.bins.size())), 1.4);
}

TEST(QcdCoefficients, K1IsThreeHalvesCfWithoutCuts) {
    auto setup = Eerad3Table().setup;
    setup.histograms.clear();
    const Estimate k1 = *predict_with(setup, 200'000).total["K1"];
    EXPECT_LT(k1.error, 2e-3);
    EXPECT_NEAR(k1.value, 2.0, 4 * k1.error);
}

TEST(QcdCoefficients, DoNotDependOnDipoleAlphaOrTheTechnicalCut) {
    auto setup = qcd_with_cuts();
    const Prediction standard = predict_with(setup, 1'500'000);
    setup.run.dipole_alpha = 0.03;
    setup.run.technical_cut = 1e-8;
    setup.run.seed = 2;
    expect_same_qcd(standard, predict_with(setup, 1'500'000));
}

}  // namespace
}  // namespace ewjets::testing
