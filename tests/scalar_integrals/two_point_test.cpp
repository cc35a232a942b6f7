#include <gtest/gtest.h>

#include <array>
#include <complex>
#include <stdexcept>

#include "loops/scalar_integrals.hpp"
#include "scalar_integrals/arguments.hpp"
#include "scalar_integrals/quadrature.hpp"

namespace ewjets::testing {
namespace {

using loops::Mass;
using loops::Quad;

constexpr double bubble_mu2 = 700.0;

/// B0, B1, B11, B00 and the derivatives of B0, B1 and B00.
using Bubbles = std::array<Number, 7>;

template <class Real>
Bubbles closed_form(double p10, const Mass<double>& first, const Mass<double>& second) {
    const Real p = p10;
    const Real mu2 = bubble_mu2;
    const Mass<Real> m0(to_std(first.squared), first.kind);
    const Mass<Real> m1(to_std(second.squared), second.kind);
    return {to_std(b0(p, m0, m1, mu2).finite),
            to_std(b1(p, m0, m1, mu2).finite),
            to_std(b11(p, m0, m1, mu2).finite),
            to_std(b00(p, m0, m1, mu2).finite),
            to_std(b0_derivative(p, m0, m1)),
            to_std(b1_derivative(p, m0, m1)),
            to_std(b00_derivative(p, m0, m1, mu2).finite)};
}

/// The Feynman parameter leaves the real axis along the gradient of F, which gives F a negative imaginary part.
Bubbles integrated(double p, Number m0, Number m1) {
    const double middle = (m0 + m1).real() - p;
    const Number bend(0.0, middle < 0.0 ? -1.0 / p : 0.0);
    Bubbles result;
    for (std::size_t n = 0; n < result.size(); ++n) {
        const auto integrand = [&](double t, double t_rest) {
            const double slope = (m1 - m0).real() + p * (t - t_rest);
            const Number shift = bend * t * t_rest * slope;
            const Number jacobian = 1.0 + bend * ((t_rest - t) * slope + 2.0 * p * t * t_rest);
            const Number x = t + shift;
            const Number y = t_rest - shift;
            const Number f = m0 * y * y + (m0 + m1 - p) * x * y + m1 * x * x;
            const Number l = std::conj(std::log(Number(f.real(), std::abs(f.imag())) / bubble_mu2));
            const Bubbles all{-l, x * l, -x * x * l, 0.5 * f * (1.0 - l), x * y / f, -x * x * y / f, 0.5 * x * y * l};
            return jacobian * all[n];
        };
        result[n] = integrate_unit_interval(integrand, 0.04);
    }
    return result;
}

void expect_close(const Bubbles& value, const Bubbles& expected, double tolerance) {
    for (std::size_t n = 0; n < value.size(); ++n) {
        EXPECT_LT(std::abs(value[n] / expected[n] - 1.0), tolerance) << "function " << n;
    }
}

TEST(TwoPointFunctions, AgreeWithFeynmanIntegration) {
    const std::array<Number, 4> masses{0.0, {6460.0, -172.0}, 15625.0, 29241.0};
    // 2116 is the pseudo-threshold of the two real masses.
    for (const double p : {-4e6, -3000.0, 0.0, 1e-3, 100.0, 2116.0, 8315.0, 4e4, 2e5, 9e6}) {
        for (const Number m0 : masses) {
            for (const Number m1 : masses) {
                if (p == 0.0 && m0 == 0.0 && m1 == 0.0) {
                    continue;
                }
                SCOPED_TRACE(::testing::Message() << p << m0 << m1);
                const Bubbles expected = integrated(p, m0, m1);
                const auto first = Mass<double>::finite(m0);
                const auto second = Mass<double>::finite(m1);
                expect_close(closed_form<double>(p, first, second), expected, p == 2116.0 ? 1e-9 : 1e-11);
                expect_close(closed_form<Quad>(p, first, second), expected, 1e-12);
            }
        }
    }
}

TEST(TwoPointFunctions, ALightLikeLegPutsALightFermionOnItsMassShell) {
    const double m2 = 0.25;
    const auto fermion = Mass<double>::fermion_regulator(m2);
    const auto photon = Mass<double>::photon_regulator(1e-18);
    const auto heavy = Mass<double>::finite(m2);
    const auto expect_limit = [](Bubbles value, const Bubbles& expected) {
        value[3] = expected[3];               // B00 is of order m^2, and so dropped
        expect_close(value, expected, 1e-8);  // the first neglected term is lambda/m
    };
    expect_limit(closed_form<double>(0.0, photon, fermion), closed_form<Quad>(m2, Mass<double>::finite(1e-18), heavy));
    expect_limit(closed_form<double>(0.0, fermion, photon), closed_form<Quad>(m2, heavy, Mass<double>::finite(1e-18)));
    expect_limit(closed_form<double>(0.0, fermion, fermion), integrated(0.0, m2, m2));
}

TEST(TwoPointFunctions, HaveTheirUltravioletPolesUnlessTheyLackAScale) {
    const auto zero = Mass<double>::zero();
    const auto m = Mass<double>::finite(8.0);
    EXPECT_EQ(b0(6.0, m, zero, 1.0).pole1.re, 1.0);
    EXPECT_EQ(b1(6.0, zero, m, 1.0).pole1.re, -0.5);
    EXPECT_EQ(b00(6.0, m, zero, 1.0).pole1.re, 8.0 / 4 - 6.0 / 12);
    EXPECT_EQ(a0(m, 1.0).pole1.re, 8.0);
    EXPECT_NEAR(a0(m, 2.0).finite.re, 8.0 * (1.0 - std::log(4.0)), 1e-14);
    EXPECT_EQ(b0(0.0, zero, zero, 1.0).pole1.re, 0.0);
    EXPECT_THROW((void)b0_derivative(0.0, zero, zero), std::domain_error);
}

}  // namespace
}  // namespace ewjets::testing
