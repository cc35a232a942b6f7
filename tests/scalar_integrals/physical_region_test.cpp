// Triangles and boxes at random invariants of either sign, from 0.1 GeV to 3 TeV, and at the special points between.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <random>

#include "scalar_integrals/arguments.hpp"
#include "scalar_integrals/quadrature.hpp"

namespace ewjets::testing {
namespace {

constexpr Number w_mass2{6460.0, -172.0};
constexpr Number z_mass2{8309.0, -227.0};
constexpr double higgs_mass2 = 15625.0;
constexpr double top_mass2 = 29241.0;

class RandomArguments {
  public:
    RandomArguments(std::vector<Number> masses, double smallest_invariant)
        : masses_(std::move(masses)), decades_(std::log10(9e6 / smallest_invariant)) {}

    Arguments next() {
        Arguments arguments;
        const std::size_t n = 3 + random_() % 2;
        for (std::size_t i = 0; i < n; ++i) {
            arguments.masses.push_back(loops::Mass<double>::finite(masses_[random_() % masses_.size()]));
        }
        arguments.set(1, 0, random_() % 4 == 0 ? 0.0 : invariant());
        arguments.set(2, 0, invariant());
        arguments.set(3, 1, invariant());
        return arguments;
    }

  private:
    double invariant() {
        const double size = 9e6 * std::pow(10.0, -decades_ * std::uniform_real_distribution<double>()(random_));
        return random_() % 3 == 0 ? -size : size;
    }

    std::vector<Number> masses_;
    double decades_;
    std::mt19937_64 random_{3};
};

template <class Change>
Arguments with_masses(Arguments arguments, const Change& change) {
    for (loops::Mass<double>& mass : arguments.masses) {
        mass = change(mass);
    }
    return arguments;
}

/// The last Feynman integral, done numerically with principal logarithms: no root, no dilogarithm and no choice of
/// sheet enters.
Number last_integral(const Arguments& arguments) {
    const auto integrand = [&arguments](double x, double rest) {
        const auto f = [&](std::size_t i, std::size_t j) {
            return x * to_std(arguments.masses[i].squared) + rest * to_std(arguments.masses[j].squared) -
                   x * rest * arguments.p[i][j];
        };
        const auto mean_reciprocal = [](Number a, Number b, Number log_ratio) {
            const Number u = a / b - 1.0;
            return std::abs(log_ratio) < 1e-4 ? (1.0 - u / 2.0 + u * u / 3.0) / b : log_ratio / (a - b);
        };
        const Number log_ratio = std::log(f(0, 1)) - std::log(f(0, 2));
        if (arguments.masses.size() == 3) {
            return -rest * mean_reciprocal(f(0, 1), f(0, 2), log_ratio);
        }
        return x * rest *
               mean_reciprocal(f(0, 1) * f(3, 2), f(0, 2) * f(3, 1), log_ratio + std::log(f(3, 2)) - std::log(f(3, 1)));
    };
    return integrate_unit_interval(integrand, 0.01);
}

TEST(PhysicalRegion, EveryDilogarithmIsOnTheRightSheet) {
    RandomArguments random({{6460.0, -900.0}, {8309.0, -2000.0}, {29241.0, -3000.0}}, 1e3);
    for (int n = 0; n < 150; ++n) {
        const Arguments arguments = random.next();
        EXPECT_LT(distance(arguments.integral<double>(), {{}, {}, last_integral(arguments)}), 1e-9) << arguments;
    }
}

TEST(PhysicalRegion, RealMassesAreTheLimitOfSmallWidths) {
    RandomArguments random({0.0, w_mass2, z_mass2.real(), higgs_mass2, top_mass2}, 1e2);
    for (int n = 0; n < 10000; ++n) {
        const Arguments arguments = random.next();
        const Arguments unstable = with_masses(arguments, [](const loops::Mass<double>& mass) {
            return loops::Mass<double>::finite(mass.squared * Number(1.0, -1e-14));
        });
        EXPECT_LT(distance(arguments.integral<double>(), unstable.integral<loops::Quad>()), 1e-8) << arguments;
    }
}

// This ties each singular formula to the finite one, in which a small mass is like any other.
TEST(PhysicalRegion, RegulatorsAreTheLimitOfSmallMasses) {
    RandomArguments random({0.0, 0.0, 0.0, w_mass2, z_mass2, top_mass2}, 1e2);
    for (int n = 0; n < 10000; ++n) {
        const Arguments arguments = random.next();
        const auto light = [&arguments](loops::MassKind kind) {
            return with_masses(arguments, [kind](const loops::Mass<double>& mass) {
                return mass.is_heavy() ? mass : loops::Mass<double>(1e-14, kind);
            });
        };
        EXPECT_LT(distance(light(loops::MassKind::fermion_regulator).integral<double>(),
                           light(loops::MassKind::finite).integral<loops::Quad>()),
                  1e-8)
            << arguments;
    }
}

TEST(PhysicalRegion, DoubleKeepsEightDigits) {
    RandomArguments random({0.0, 0.0, w_mass2, z_mass2, higgs_mass2, top_mass2}, 1e-2);
    for (int n = 0; n < 20000; ++n) {
        const Arguments arguments = random.next();
        EXPECT_LT(distance(arguments.integral<double>(), arguments.integral<loops::Quad>()), 1e-8) << arguments;
    }
}

TEST(PhysicalRegion, EqualInvariantsAreNoSpecialPoint) {
    RandomArguments random({0.0, w_mass2, z_mass2, top_mass2}, 1e-2);
    for (int n = 0; n < 1000; ++n) {
        Arguments arguments = random.next();
        const double p20 = arguments.p[2][0];
        arguments.set(1, 0, p20);
        const Laurent<Number> equal = arguments.integral<double>();
        for (const double gap : {1e-15, 1e-12, 1e-9, 1e-6}) {
            arguments.set(1, 0, p20 * (1.0 + gap));
            EXPECT_LT(distance(arguments.integral<double>(), equal), 1e-8 + 1e3 * gap) << arguments;
        }
    }
}

TEST(PhysicalRegion, ThresholdsAreContinuous) {
    const std::array<std::array<Number, 2>, 5> pairs{
        {{top_mass2, top_mass2}, {top_mass2, 0.0}, {0.0, top_mass2}, {w_mass2, w_mass2}, {z_mass2, higgs_mass2}}};
    for (const auto& [m0, m1] : pairs) {
        for (const std::size_t n : {3U, 4U}) {
            Arguments arguments;
            arguments.masses.assign(n, loops::Mass<double>::finite(w_mass2));
            arguments.masses[0] = loops::Mass<double>::finite(m0);
            arguments.masses[1] = loops::Mass<double>::finite(m1);
            arguments.set(2, 0, 5000.0);
            arguments.set(3, 1, -7000.0);
            const double threshold = square(std::sqrt(m0.real()) + std::sqrt(m1.real()));
            arguments.set(1, 0, threshold);
            const Laurent<Number> on_threshold = arguments.integral<double>();
            for (const double gap : {-1e-14, 1e-14}) {  // the integrals vary like its square root
                arguments.set(1, 0, threshold * (1.0 + gap));
                EXPECT_LT(distance(arguments.integral<loops::Quad>(), on_threshold), 1e-6) << arguments;
            }
        }
    }
}

}  // namespace
}  // namespace ewjets::testing
