#include <gtest/gtest.h>

#include "amplitudes/electroweak/counterterms.hpp"
#include "electroweak_loop/corrections.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing::electroweak {
namespace {

template <std::size_t N>
Point<double, N> point_of(const Row& row) {
    Point<double, N> point{};
    for (std::size_t i = 0; i < N; ++i) {
        const std::string leg = std::to_string(i + 3);
        point.out[i] = {row.number("e" + leg), row.number("px" + leg), row.number("py" + leg), row.number("pz" + leg)};
        point.electron_energy += point.out[i].e / 2;
    }
    point.positron_energy = point.electron_energy;
    return point;
}

/// The tolerances are those of the tables: at the hard points the reference itself has few digits.
template <std::size_t N>
void compare_with_table(const std::string& table) {
    const Model model{ModelInputs{}};
    std::string last_point;
    ElectroweakPoint result;
    for (const Row& row : reference_table(table)) {
        const std::string name = row.text("e3") + " " + row.text("pz3");
        if (name != last_point) {
            const Point<double, N> point = point_of<N>(row);
            result = evaluate(ElectroweakLoop(model, 2 * point.electron_energy), point);
            last_point = name;
        }
        SCOPED_TRACE(row.text("kind") + " " + row.text("flavour") + " " + row.text("electron") + " " +
                     row.text("quark") + " at e3, pz3 = " + name);
        const Flavour flavour = row.text("flavour") == "u" ? up : row.text("flavour") == "d" ? down : bottom;
        const ElectroweakCorrection& ours = result.corrections[flavour][row.number("electron") < 0 ? left : right]
                                                              [row.number("quark") < 0 ? left : right];
        const double tolerance = row.text("kind") == "generic" ? 1e-6 : 1e-2;
        EXPECT_NE(result.accuracy, LoopAccuracy::lost);
        EXPECT_NEAR(ours.tree / row.number("tree"), 1.0, 1e-8);
        EXPECT_NEAR(ours.full.pole2, row.number("pole2"), tolerance);
        EXPECT_NEAR(ours.full.pole1, row.number("pole1"), tolerance);
        EXPECT_NEAR(ours.full.finite, row.number("finite"), tolerance);
        EXPECT_NEAR(ours.weak, row.number("weak"), tolerance);
    }
}

TEST(ElectroweakReference, TwoJetsAgreeWithRecola) { compare_with_table<2>("points/ew-qq.csv"); }

TEST(ElectroweakReference, ThreeJetsAgreeWithRecola) { compare_with_table<3>("points/ew-qqg.csv"); }

// The expected values are for alpha = 1/(4 pi) and a scale of 100 GeV, and have twelve digits.
TEST(ElectroweakReference, CountertermsAgreeWithTheReference) {
    const ew::Counterterms counterterms(Model{ModelInputs{}}, 1e4);
    const auto deviation = [](const ew::Number& ours, std::complex<double> expected) {
        return std::abs(to_std(ours) / (16 * pi_squared) / expected - 1.0);
    };
    EXPECT_LT(deviation(counterterms.mu_z2, {2265.00337524, 2337.35947452}), 1e-10);
    EXPECT_LT(deviation(counterterms.mu_w2, {915.682068067, 1722.0009384}), 1e-10);
    EXPECT_LT(deviation(counterterms.sw, {0.107219499545, 0.0153831121738}), 1e-10);
}

}  // namespace
}  // namespace ewjets::testing::electroweak
