#include <gtest/gtest.h>

#include <array>
#include <complex>
#include <random>

#include "loops/scalar/dilog_sum.hpp"

namespace ewjets::loops {
namespace {

std::complex<double> random_complex(std::mt19937_64& random) {
    std::uniform_real_distribution<double> uniform(-1.0, 1.0);
    const double modulus = std::exp(12.0 * std::pow(uniform(random), 3));
    return std::polar(modulus, pi * uniform(random));
}

TEST(ComplexFunctions, LogarithmAndRootAgreeWithTheLibraries) {
    std::mt19937_64 random(1);
    for (int n = 0; n < 2000; ++n) {
        const std::complex<double> z = random_complex(random);
        EXPECT_LT(std::abs(to_std(log(Complex<double>(z))) - std::log(z)), 3e-15) << z;
        EXPECT_LT(std::abs(to_std(sqrt(Complex<double>(z))) / std::sqrt(z) - 1.0), 1e-15) << z;

        const Complex<Quad> precise = z;
        const Complex<Quad> expected{0.5 * ::log(norm(precise)), atan2(precise.im, precise.re)};
        EXPECT_LT(to_double(abs(log(precise) - expected)), 2e-30) << z;
        EXPECT_LT(to_double(abs(square(sqrt(precise)) / precise - 1.0)), 1e-30) << z;
    }
}

TEST(ComplexFunctions, TheCutBelongsToTheUpperSide) {
    EXPECT_EQ(log(Complex<double>(-2.0, -0.0)).im, pi);
    EXPECT_EQ(sqrt(Complex<double>(-4.0, -0.0)).im, 2.0);
    EXPECT_EQ(Logged<double>::below(-2.0).log.im, -pi);
}

template <class Real>
Complex<Real> dilog(const Complex<Real>& z) {
    DilogSum<Real> sum;
    sum.add(1.0, Logged<Real>::below(1.0 - z), Logged<Real>::one());
    return sum.total();
}

TEST(Dilogarithm, HasItsKnownValues) {
    const Quad pi2 = sqr(Quad::_pi);
    const Quad catalan("0.91596559417721901505460351493238411");
    const Quad gieseking("1.01494160640965362502120255427452029");
    const auto error = [](const Complex<Quad>& z, const Complex<Quad>& value) {
        return to_double(abs(dilog(z) - value));
    };
    EXPECT_LT(error(-1.0, -pi2 / 12.0), 1e-30);
    EXPECT_LT(error(0.5, pi2 / 12.0 - 0.5 * sqr(Quad::_log2)), 1e-30);
    EXPECT_LT(error(2.0, {pi2 / 4.0, Quad::_pi * Quad::_log2}), 1e-30);
    EXPECT_LT(error({0.0, 1.0}, {-pi2 / 48.0, catalan}), 1e-30);
    // exp(i pi/3) is where the series converges worst.
    EXPECT_LT(error({0.5, sqrt(Quad(0.75))}, {pi2 / 36.0, gieseking}), 1e-30);
}

TEST(Dilogarithm, ObeysTheDuplicationFormula) {
    std::mt19937_64 random(2);
    for (int n = 0; n < 2000; ++n) {
        const std::complex<double> z = random_complex(random);
        const Complex<Quad> precise = z;
        const Complex<Quad> value = dilog(precise);
        const double size = 1.0 + to_double(abs(value));
        EXPECT_LT(to_double(abs(value + dilog(-precise) - 0.5 * dilog(square(precise)))), 1e-30 * size) << z;
        EXPECT_LT(std::abs(to_std(dilog(Complex<double>(z))) - to_std(value)), 1e-15 * size) << z;
    }
}

TEST(Dilogarithm, SumsOfEveryLengthAgreeWithQuadOnEverySheet) {
    std::mt19937_64 random(4);
    for (int n = 0; n < 3400; ++n) {
        DilogSum<double> sum;
        DilogSum<Quad> precise;
        double size = 0.0;
        for (int k = 0; k < n % 17; ++k) {
            const std::array z{random_complex(random), random_complex(random), random_complex(random)};
            sum.add(k - 2.5, Logged<double>::above(z[0]) * Logged<double>::above(z[1]), Logged<double>::above(z[2]));
            precise.add(k - 2.5, Logged<Quad>::above(z[0]) * Logged<Quad>::above(z[1]), Logged<Quad>::above(z[2]));
            // On the other sheets there is a branch point at a = b.
            const std::complex<double> ratio = z[0] * z[1] / z[2];
            size += std::abs(k - 2.5) * (10.0 + std::norm(std::log(ratio)) + 2 * pi / std::abs(1.0 - ratio));
        }
        EXPECT_LE(std::abs(to_std(sum.total()) - to_std(precise.total())), 1e-15 * size);
    }
}

}  // namespace
}  // namespace ewjets::loops
