#include <gtest/gtest.h>

#include "electroweak_loop/corrections.hpp"
#include "electroweak_loop/points.hpp"

namespace ewjets::testing::electroweak {
namespace {

/// Ten times the error above which a point is rescued.
constexpr double rounding = 1e-6;

template <std::size_t N>
Point<double, N> boosted_and_turned(Point<double, N> point, double rapidity, double azimuth) {
    point.electron_energy *= std::exp(rapidity);
    point.positron_energy *= std::exp(-rapidity);
    for (Momentum<double>& p : point.out) {
        p = Turn{.first = azimuth}({p.e * std::cosh(rapidity) + p.z * std::sinh(rapidity), p.x, p.y,
                                    p.z * std::cosh(rapidity) + p.e * std::sinh(rapidity)});
    }
    return point;
}

TEST(ElectroweakSymmetry, IsLorentzInvariant) {
    RandomPoints random(1);
    for (int i = 0; i < 30; ++i) {
        const double sqrt_s = random.log_uniform(10, 3000);
        const ElectroweakLoop loop(Model(random.inputs()), sqrt_s);
        const auto check = [&](const auto& point) {
            const auto moved = boosted_and_turned(point, random.uniform(-2, 2), random.uniform(0, 2 * pi));
            EXPECT_LT(distance(evaluate(loop, point), evaluate(loop, moved)), rounding) << sqrt_s;
        };
        check(random.two_jets(sqrt_s));
        check(random.three_jets(sqrt_s));
    }
}

// The two gauges weight the vertices, boxes and pentagons differently, and one has diagrams that the other lacks.
TEST(ElectroweakSymmetry, DoesNotDependOnTheGaugeOfTheGluon) {
    RandomPoints random(2);
    for (int i = 0; i < 30; ++i) {
        const double sqrt_s = random.log_uniform(10, 3000);
        const Model model(random.inputs());
        const Point<double, 3> point = random.three_jets(sqrt_s);
        EXPECT_LT(distance(ElectroweakLoop(model, sqrt_s).qqg(point),
                           ElectroweakLoop(model, sqrt_s, {}, {.gauge_along_beam = true}).qqg(point)),
                  rounding)
            << sqrt_s;
    }
}

// A soft gluon factorises. The rest is of order y ln^2(y) times s over the width of a heavy boson.
TEST(ElectroweakSymmetry, ASoftGluonLeavesTheTwoJetCorrection) {
    RandomPoints random(3);
    for (const double sqrt_s : {20.0, 91.0, 172.0, 500.0}) {
        const ElectroweakLoop loop(Model(ModelInputs{}), sqrt_s);
        const Turn turn{random.uniform(0, 2 * pi), random.uniform(1, 2), 0.0};
        const ElectroweakPoint two_jets = loop.qq(two_jet_point(sqrt_s, turn));
        const ElectroweakPoint three_jets = loop.qqg(three_jet_point(sqrt_s, 1e-8, 2e-8, turn));
        EXPECT_LT(largest([&](Flavour f, Helicity e, Helicity q) {
                      return three_jets.corrections[f][e][q].weak - two_jets.corrections[f][e][q].weak;
                  }),
                  1e-4)
            << sqrt_s;
    }
}

// The top quark's mass enters the loops on the bottom line as m_t^2 / M_W^2, times logarithms.
TEST(ElectroweakSymmetry, ALightTopQuarkMakesBottomLikeDown) {
    RandomPoints random(4);
    const ElectroweakLoop loop(Model(ModelInputs{.top_mass = 1e-3}), 200.0);
    const ElectroweakPoint result = loop.qqg(random.three_jets(200.0));
    EXPECT_LT(largest([&](Flavour, Helicity e, Helicity q) {
                  return result.corrections[bottom][e][q].weak - result.corrections[down][e][q].weak;
              }),
              1e-5);
}

}  // namespace
}  // namespace ewjets::testing::electroweak
