#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <utility>

#include "electroweak_loop/corrections.hpp"
#include "electroweak_loop/points.hpp"

/// Whether the electroweak loop notices when it loses digits. The true value is taken from double-double precision in
/// the other gauge of the gluon.
namespace ewjets::testing::electroweak {
namespace {

struct Tally {
    int points = 0;
    int rescued = 0;
    int lost = 0;
    double worst_error = 0.0;

    void add(const ElectroweakPoint& result, const ElectroweakPoint& truth) {
        ++points;
        rescued += result.accuracy == LoopAccuracy::rescued ? 1 : 0;
        lost += result.accuracy == LoopAccuracy::lost ? 1 : 0;
        worst_error = std::max(worst_error, distance(result, truth));
    }

    /// The estimate is a random draw, which among many points now and then falls far short.
    void report(const std::string& name, double tolerance) const {
        fmt::print("{:<22} tolerance {:.0e}: {:5.1f}% rescued, {} lost, worst error {:.0e}\n", name, tolerance,
                   100.0 * rescued / points, lost, worst_error);
        EXPECT_EQ(lost, 0) << name;
        EXPECT_LT(worst_error, 100 * tolerance) << name;
    }
};

/// `choose` gives the inputs and the energy of the next point.
template <class Choose>
void study(const std::string& name, const Choose& choose) {
    constexpr double strict = LoopOptions{}.tolerance;
    constexpr double loose = 1e-4;
    RandomPoints random(1);
    Tally strict_tally;
    Tally loose_tally;
    for (int i = 0; i < 1000; ++i) {
        const auto [inputs, sqrt_s] = choose(random);
        const Model model(inputs);
        const Point<double, 3> point = random.three_jets(sqrt_s, 1e-4);
        const ElectroweakPoint truth =
            ElectroweakLoop(model, sqrt_s, {}, {.poles = false, .tolerance = 0.0, .gauge_along_beam = true}).qqg(point);
        strict_tally.add(ElectroweakLoop(model, sqrt_s, {}, {.poles = false, .tolerance = strict}).qqg(point), truth);
        loose_tally.add(ElectroweakLoop(model, sqrt_s, {}, {.poles = false, .tolerance = loose}).qqg(point), truth);
    }
    strict_tally.report(name, strict);
    loose_tally.report(name, loose);
}

TEST(LoopAccuracy, AtTheDefaultInputs) {
    for (const double sqrt_s : {10.0, 35.0, 91.2, 172.0, 500.0, 3000.0}) {
        study(fmt::format("{} GeV", sqrt_s), [sqrt_s](RandomPoints&) { return std::pair(ModelInputs{}, sqrt_s); });
    }
}

TEST(LoopAccuracy, AtRandomInputs) {
    study("random inputs", [](RandomPoints& random) {
        const ModelInputs inputs = random.inputs();
        return std::pair(inputs, random.log_uniform(10.0, 3000.0));
    });
}

}  // namespace
}  // namespace ewjets::testing::electroweak
