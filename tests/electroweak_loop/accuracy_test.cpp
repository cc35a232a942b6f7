#include <gtest/gtest.h>

#include <limits>
#include <stdexcept>

#include "electroweak_loop/corrections.hpp"
#include "electroweak_loop/points.hpp"

namespace ewjets::testing::electroweak {
namespace {

constexpr LoopOptions never_rescue{.poles = false, .tolerance = std::numeric_limits<double>::max()};
constexpr LoopOptions always_rescue{.poles = false, .tolerance = 0.0};

// The estimate is one random draw of the error, so it is held to its order of magnitude.
TEST(ElectroweakAccuracy, TheEstimateFollowsTheRoundingError) {
    RandomPoints random(9);
    const Model model{ModelInputs{}};
    constexpr int count = 100;
    double mean_log_ratio = 0.0;
    for (int i = 0; i < count; ++i) {
        const double sqrt_s = random.log_uniform(10, 3000);
        const Point<double, 3> point = random.three_jets(sqrt_s, 1e-4);
        const ElectroweakPoint in_double = ElectroweakLoop(model, sqrt_s, {}, never_rescue).qqg(point);
        const double ratio =
            distance(in_double, ElectroweakLoop(model, sqrt_s, {}, always_rescue).qqg(point)) / in_double.error;
        EXPECT_LT(ratio, 100.0) << sqrt_s;
        mean_log_ratio += std::log10(ratio) / count;
    }
    EXPECT_NEAR(mean_log_ratio, -0.5, 0.5);
}

// A collinear quark pair makes the Gram determinant of a box small, yet the correction has a limit there.
TEST(ElectroweakAccuracy, ASmallGramDeterminantIsRescued) {
    const Model model{ModelInputs{}};
    const auto at = [&](double y_34, const LoopOptions& options) {
        return ElectroweakLoop(model, 50.0, {}, options).qqg(three_jet_point(50.0, 0.4, 0.6 - y_34, {0.3, 1.0, 0.0}));
    };
    const auto weak_distance = [](const ElectroweakPoint& a, const ElectroweakPoint& b) {
        return largest([&](Flavour f, Helicity e, Helicity q) {
            return a.corrections[f][e][q].weak - b.corrections[f][e][q].weak;
        });
    };
    const ElectroweakPoint rescued = at(1e-11, {});
    EXPECT_EQ(rescued.accuracy, LoopAccuracy::rescued);
    EXPECT_LT(weak_distance(rescued, at(1e-9, {})), 1e-3);
    EXPECT_GT(weak_distance(rescued, at(1e-11, never_rescue)), 1.0);
}

// With all jets at right angles to the beams and equal quark energies, Gram determinants of triangles are exactly 0.
TEST(ElectroweakAccuracy, ASymmetricPointIsTheLimitOfItsNeighbours) {
    const ElectroweakLoop loop(Model(ModelInputs{}), 160.0);
    const Point<double, 3> symmetric{
        80.0, 80.0, {{{50.0, 30.0, 40.0, 0.0}, {50.0, 30.0, -40.0, 0.0}, {60.0, -60.0, 0.0, 0.0}}}};
    Point<double, 3> neighbour = symmetric;
    for (Momentum<double>& p : neighbour.out) {
        p = Turn{0.0, 1e-7, 0.0}(Turn{.first = 1.0}(p));
    }
    const ElectroweakPoint result = loop.qqg(symmetric);
    EXPECT_NE(result.accuracy, LoopAccuracy::lost);
    EXPECT_LT(distance(result, loop.qqg(neighbour)), 1e-4);
}

// Nothing is singular there, but Gram determinants of boxes are exactly 0.
TEST(ElectroweakAccuracy, AGluonAlongTheBeamIsTheLimitOfItsNeighbours) {
    const ElectroweakLoop loop(Model(ModelInputs{}), 160.0);
    const Point<double, 3> along{
        80.0, 80.0, {{{50.0, 40.0, 0.0, 30.0}, {50.0, -40.0, 0.0, 30.0}, {60.0, 0.0, 0.0, -60.0}}}};
    Point<double, 3> neighbour = along;
    for (Momentum<double>& p : neighbour.out) {
        p = Turn{1.0, 1e-7, 0.0}(p);
    }
    const ElectroweakPoint result = loop.qqg(along);
    EXPECT_EQ(result.accuracy, LoopAccuracy::rescued);
    EXPECT_LT(distance(result, loop.qqg(neighbour)), 1e-4);
}

// The correction has a square-root cusp at a threshold without a width, hence the tolerance.
TEST(ElectroweakAccuracy, ThresholdsAreContinuous) {
    const Model model{ModelInputs{}};
    const double higgs = model.inputs.higgs_mass;
    const double top = model.inputs.top_mass;
    for (const double sqrt_s :
         {model.w_mass, model.z_mass, 2 * model.w_mass, 2 * model.z_mass, model.z_mass + higgs, top, 2 * top}) {
        const auto at = [&](double energy) {
            return ElectroweakLoop(model, energy).qqg(three_jet_point(energy, 0.2, 0.3, {0.5, 1.0, 0.0}));
        };
        const ElectroweakPoint on_threshold = at(sqrt_s);
        EXPECT_NE(on_threshold.accuracy, LoopAccuracy::lost) << sqrt_s;
        EXPECT_LT(distance(on_threshold, at(sqrt_s * (1 + 1e-12))), 1e-3) << sqrt_s;
        EXPECT_LT(distance(on_threshold, at(sqrt_s * (1 - 1e-12))), 1e-3) << sqrt_s;
    }
}

TEST(ElectroweakAccuracy, ASingularPointIsReportedAsLost) {
    const ElectroweakLoop loop(Model(ModelInputs{}), 100.0);
    EXPECT_EQ(loop.qq(two_jet_point(100.0, {})).accuracy, LoopAccuracy::lost);
    EXPECT_EQ(loop.qqg(three_jet_point(100.0, 0.0, 0.5, {0.0, 1.0, 0.0})).accuracy, LoopAccuracy::lost);
}

TEST(ElectroweakAccuracy, APointOfAnotherEnergyIsRefused) {
    const ElectroweakLoop loop(Model(ModelInputs{}), 100.0);
    EXPECT_THROW((void)loop.qq(two_jet_point(101.0, {0.0, 1.0, 0.0})), std::invalid_argument);
}

}  // namespace
}  // namespace ewjets::testing::electroweak
