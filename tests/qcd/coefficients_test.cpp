#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "support/comparisons.hpp"
#include "support/eerad3_table.hpp"

namespace ewjets::testing {
namespace {

Prediction with_points(Setup setup, std::uint64_t points) {
    setup.run.points = points;
    return run_and_predict(setup);
}

Setup uncut_total() {
    Setup setup = Eerad3Table().setup;
    setup.histograms.clear();
    return setup;
}

TEST(QcdCoefficients, AgreeWithEerad3InEveryBin) {
    const Eerad3Table table;
    const Prediction ours = with_points(table.setup, 6'000'000);
    for (const std::string column : {"A", "B"}) {
        const Pulls pulls = table.pulls(ours, column);
        EXPECT_TRUE(agree(pulls)) << pulls.summary();
    }
    for (const Eerad3Bin& bin : table.bins) {
        EXPECT_LT(bin.cells_in(ours)["B"].value().error, 12 * bin.b.error) << bin.observable << " " << bin.lower_edge;
    }
}

TEST(QcdCoefficients, K1IsThreeHalvesCfWithoutCuts) {
    const Estimate k1 = with_points(uncut_total(), 200'000).total["K1"].value();
    EXPECT_LT(k1.error, 2e-3);
    EXPECT_NEAR(k1.value, 2.0, 4 * k1.error);
}

// The thrust axis follows (3/8) (1 + cos^2) sigma_U + (3/4) sin^2 sigma_L. At first order, sigma_L / sigma_0 is
// 2 C_F (8 ln(3/2) - 3) alpha_s/(2 pi), and the sum of the two is the whole cross section.
TEST(QcdCoefficients, K1FollowsACutOnTheThrustAxis) {
    constexpr double cut = 0.4;
    auto setup = uncut_total();
    const auto central_axis = [](std::span<const Event> events, std::span<double> values) {
        for (std::size_t i = 0; i < events.size(); ++i) {
            const FourMomentum hardest = *std::max_element(events[i].momenta.begin(), events[i].momenta.end());
            values[i] = std::abs(hardest[3]) < cut * hardest[0] ? 1.0 : 0.0;
        }
    };
    setup.custom_selections = {{"central thrust axis", central_axis}};
    const Estimate k1 = with_points(setup, 500'000).total["K1"].value();

    const double longitudinal = 2 * 4.0 / 3 * (8 * std::log(1.5) - 3);
    const double acceptance_ratio = 2 * (3 - cut * cut) / (3 + cut * cut);
    EXPECT_LT(k1.error, 0.025);  // a twentieth of the cut's effect
    EXPECT_NEAR(k1.value, 2.0 + longitudinal * (acceptance_ratio - 1), 4 * k1.error);
}

TEST(QcdCoefficients, DoNotDependOnDipoleAlphaOrTheTechnicalCut) {
    auto setup = uncut_total();
    setup.beams = {.sqrt_s = 172.0, .electron_polarisation = -0.8};
    setup.selection.cos_theta_max = 0.8;
    setup.histograms = {{.observable = Observable::one_minus_thrust, .edges = {0.05, 0.12, 0.3}},
                        {.observable = Observable::c_parameter, .moments = {1.0}}};
    const Prediction standard = with_points(setup, 1'500'000);
    setup.run.dipole_alpha = 0.03;
    setup.run.technical_cut = 1e-8;
    setup.run.seed = 2;
    const Prediction varied = with_points(setup, 1'500'000);

    const Pulls pulls = qcd_pulls(standard, varied);
    EXPECT_LT(pulls.largest(), 4.0) << pulls.summary();
    for (const BinPrediction& bin : varied.histograms.front().bins) {
        EXPECT_LT(bin.cells["B"].value().error, 0.03 * bin.cells["B"].value().value);
    }
}

}  // namespace
}  // namespace ewjets::testing
