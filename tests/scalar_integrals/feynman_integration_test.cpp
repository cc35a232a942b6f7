// Triangles and boxes against their definition, in the region where no denominator vanishes. The regulator masses
// are kept exactly here.

#include <gtest/gtest.h>

#include <cmath>
#include <string_view>
#include <vector>

#include "scalar_integrals/arguments.hpp"

namespace ewjets::testing {
namespace {

/// g is a photon, e and q are light fermions, and capitals are heavy.
loops::Mass<double> named_mass(char name) {
    switch (name) {
        case 'g':
            return loops::Mass<double>::photon_regulator(1e-18);
        case 'e':
            return loops::Mass<double>::fermion_regulator(1e-6);
        case 'q':
            return loops::Mass<double>::fermion_regulator(3e-6);
        case 'W':
            return loops::Mass<double>::finite(0.8);
        case 'T':
            return loops::Mass<double>::finite(2.9);
        default:
            return loops::Mass<double>::zero();
    }
}

/// Propagators alternate with legs: - is light-like and = is not.
Arguments spacelike(std::string_view pattern) {
    const std::size_t n = pattern.size() / 2;
    Arguments arguments;
    for (std::size_t i = 0; i < n; ++i) {
        arguments.masses.push_back(named_mass(pattern[2 * i]));
        arguments.set(i, (i + 1) % n, pattern[2 * i + 1] == '=' ? -0.7 - 1.2 * static_cast<double>(i) : 0.0);
    }
    if (n == 4) {
        arguments.set(2, 0, -1.3);
        arguments.set(3, 1, -2.4);
    }
    return arguments;
}

/// The coefficient of x_i x_j in the denominator.
double cayley(const Arguments& arguments, std::size_t i, std::size_t j) {
    const loops::Mass<double>& a = arguments.masses[i];
    const loops::Mass<double>& b = arguments.masses[j];
    if (i == j) {
        return a.squared.re;
    }
    if (arguments.p[i][j] == 0.0 && !a.is_heavy() && !b.is_heavy() && a.kind != b.kind) {
        return std::min(a.squared.re, b.squared.re);  // the fermion is on its mass shell
    }
    return a.squared.re + b.squared.re - arguments.p[i][j];
}

/// The trapezoidal rule in the logarithms of the Feynman parameters, with x2 = 1.
double feynman_integral(const Arguments& arguments) {
    const double step = 0.6;
    std::vector<double> nodes;
    for (int k = -85; k <= 85; ++k) {
        nodes.push_back(std::exp(k * step));
    }
    const auto y = [&](std::size_t i, std::size_t j) { return cayley(arguments, i, j); };
    const double y00 = y(0, 0), y01 = y(0, 1), y02 = y(0, 2), y11 = y(1, 1), y12 = y(1, 2), y22 = y(2, 2);
    const bool is_box = arguments.masses.size() == 4;
    double sum = 0.0;
    for (const double x0 : nodes) {
        for (const double x1 : nodes) {
            const double f = x0 * (y00 * x0 + y01 * x1 + y02) + x1 * (y11 * x1 + y12) + y22;
            if (!is_box) {
                sum -= x0 * x1 / ((x0 + x1 + 1.0) * f);
                continue;
            }
            const double linear = y(0, 3) * x0 + y(1, 3) * x1 + y(2, 3);
            const double quadratic = y(3, 3);
            for (const double x3 : nodes) {
                const double denominator = f + x3 * (linear + x3 * quadratic);
                sum += step * x0 * x1 * x3 / (denominator * denominator);
            }
        }
    }
    return step * step * sum;
}

void expect_definition(std::initializer_list<std::string_view> patterns, double tolerance) {
    for (const std::string_view pattern : patterns) {
        const Arguments arguments = spacelike(pattern);
        const Laurent<Number> expected{{}, {}, feynman_integral(arguments)};
        for (std::size_t first = 0; first < arguments.masses.size(); ++first) {
            for (const bool backwards : {false, true}) {
                EXPECT_LT(distance(arguments.renumbered(first, backwards).integral<double>(), expected), tolerance)
                    << pattern;
            }
        }
    }
}

TEST(FeynmanIntegration, FiniteIntegrals) {
    expect_definition({"W=T-0=", "0=W-W=", "T=T-T-", "W-T-0-", "W-W-W-", "0=0-T-", "W=0-W-0-", "W=W-T-T-", "T=0-W-T-",
                       "T=T-T-W-", "W-0-W-T-", "T-T-T-T-"},
                      1e-6);  // the error of the trapezoidal rule
}

TEST(FeynmanIntegration, MassRegulatedIntegrals) {
    expect_definition({"W=e-e=",   "W=g-e=",   "W-g-e=",   "W=0-e=",   "q=g-e=",   "g=q-q=",   "e-g-q=",   "q-q-q=",
                       "g-e-g=",   "q-q-g=",   "W=W-q-q-", "W=g-e-W-", "g=q-W-q-", "q=g-e-W-", "W=q-g-e-", "W=g-q-q-",
                       "W-e-g-q-", "g-e-g-q-", "g=q-q-q-", "g=g-q-q-", "q=g-e-g-", "g-e-g=q-"},
                      2e-5);  // the neglected terms are of order m^2 ln(m) and lambda/m
}

TEST(FeynmanIntegration, AMasslessPhotonBetweenMassiveFermionsLeavesASinglePole) {
    for (const auto& [dimensional, regulated] : {std::pair{"e-0-q=", "e-g-q="}, std::pair{"W=q-0-e-", "W=q-g-e-"}}) {
        Laurent<Number> value = spacelike(dimensional).integral<double>();
        value.finite += value.pole1 * std::log(named_mass('g').squared.re / Arguments{}.mu2);
        value.pole1 = 0.0;
        EXPECT_LT(distance(value, spacelike(regulated).integral<double>()), 1e-13) << dimensional;
    }
}

TEST(FeynmanIntegration, UnsupportedArgumentsAreRefused) {
    for (const char* pattern : {"W=W=W=", "W=W=W-W-", "W=e-q=", "W=g-g=", "e-e-e-"}) {
        EXPECT_THROW((void)spacelike(pattern).integral<double>(), std::domain_error) << pattern;
    }
}

}  // namespace
}  // namespace ewjets::testing
