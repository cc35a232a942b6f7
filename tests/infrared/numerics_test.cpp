#include <gtest/gtest.h>

#include <cmath>

#include "numerics/dilog.hpp"
#include "numerics/quadrature.hpp"
#include "plain_log.hpp"

namespace ewjets {
namespace {

double dilog_of(double x) { return lane(dilog(Vec(x)), 0); }

TEST(Dilog, HasItsClosedForms) {
    const double phi = std::numbers::phi;
    const double log_phi2 = square(std::log(phi));
    const std::vector<std::pair<double, double>> known = {{0, 0},
                                                          {1, pi_squared / 6},
                                                          {-1, -pi_squared / 12},
                                                          {0.5, pi_squared / 12 - 0.5 * square(std::log(2.0))},
                                                          {2, pi_squared / 4},
                                                          {1 / phi, pi_squared / 10 - log_phi2},
                                                          {1 / square(phi), pi_squared / 15 - log_phi2},
                                                          {-1 / phi, -pi_squared / 15 + 0.5 * log_phi2},
                                                          {-phi, -pi_squared / 10 - log_phi2},
                                                          {phi, 7 * pi_squared / 30 + 0.5 * log_phi2},
                                                          {square(phi), 4 * pi_squared / 15 - log_phi2}};
    for (const auto& [x, value] : known) {
        EXPECT_NEAR(dilog_of(x), value, 3e-15) << x;
    }
}

TEST(Dilog, AgreesWithItsSeriesAndItsInversion) {
    for (const double x : {-0.99, -0.7, -0.2, -1e-9, 1e-12, 1e-3, 0.3, 0.49, 0.51, 0.8, 0.99}) {
        long double series = 0;
        for (int k = 5000; k > 0; --k) {
            series = x * (series + 1.0L / (k * k));
        }
        EXPECT_NEAR(dilog_of(x) / static_cast<double>(series), 1, 3e-15) << x;
        const long double inverse = (x > 0 ? 2 : -1) * pi_squared / 6 - 0.5 * square(std::log(std::abs(x))) - series;
        EXPECT_NEAR(dilog_of(1 / x), static_cast<double>(inverse), 1e-14 * (1 + std::abs(inverse))) << x;
    }
}

TEST(Quadrature, IntegratesPeaksAndEndPointSingularities) {
    EXPECT_NEAR(Quadrature(0, 2, {}).integrate([](const Vec& x) { return x * square(square(x)); }), 64.0 / 6, 1e-13);
    EXPECT_NEAR(Quadrature(0, 1, {{0, 1e-10}}).integrate([](const Vec& x) { return square(plain_log(x)); }), 2, 1e-7);
    EXPECT_NEAR(Quadrature(1e-6, 1, {{0, 1e-6}}).integrate([](const Vec& x) { return 1.0 / x; }), std::log(1e6), 1e-7);
    constexpr double width = 1e-4;  // the panels have a fixed order, which gives six digits for a narrow peak
    for (const double peak : {-0.001, 0.3, 1.0}) {
        const auto resonance = [&](const Vec& x) { return width / (square(x - peak) + square(width)); };
        const double exact = std::atan((1 - peak) / width) + std::atan(peak / width);
        EXPECT_NEAR(Quadrature(0, 1, {{0, 1e-8}, {peak, width}}).integrate(resonance) / exact, 1, 1e-6) << peak;
    }
}

}  // namespace
}  // namespace ewjets
