// The complex square root and logarithm that precision.hpp declares.

#include <array>
#include <cstddef>

#include "loops/precision.hpp"

namespace ewjets::loops {
namespace {

/// Tables hold a function at multiples of 1/64, so that a short series bridges the rest.
constexpr int table_steps = 64;

std::size_t nearest_step(double x) {
    // Written so that NaN gives a valid index; it still reaches the result through the series.
    return x > 0.0 && x <= 1.0 ? static_cast<std::size_t>(static_cast<int>(2 * table_steps * x + 1) / 2) : 0;
}

/// Euler's series, which converges for every x and can run at compile time.
constexpr double euler_arctangent(long double x) {
    long double term = x / (1 + x * x);
    long double sum = 0;
    for (int n = 1; n < 70; ++n) {
        sum += term;
        term *= 2 * n * x * x / ((2 * n + 1) * (1 + x * x));
    }
    return static_cast<double>(sum);
}

template <class Function>
constexpr auto tabulate(Function function) {
    std::array<decltype(function(0.0)), table_steps + 1> table{};
    for (std::size_t k = 0; k < table.size(); ++k) {
        table[k] = function(static_cast<double>(k) / table_steps);
    }
    return table;
}

/// 1 + z/3 + z^2/5 + ... for |z| <= 2^-14. The terms from z^4 on are below 2^-56 and need only double.
Quad odd_reciprocal_series(const Quad& z) {
    static const std::array<Quad, 3> reciprocals{Quad(1.0) / 3.0, Quad(1.0) / 5.0, Quad(1.0) / 7.0};
    const double x = to_double(z);
    const double tail = x * (1.0 / 9 + x * (1.0 / 11 + x * (1.0 / 13 + x / 15)));
    return 1.0 + z * (reciprocals[0] + z * (reciprocals[1] + z * (reciprocals[2] + tail)));
}

/// atan(y/x) for 0 <= y <= x.
double octant_angle(double y, double x) {
    static constexpr auto table = tabulate(euler_arctangent);
    const double slope = y / x;
    const std::size_t k = nearest_step(slope);
    const double node = static_cast<double>(k) / table_steps;
    const double t = (slope - node) / (1.0 + node * slope);
    const double z = t * t;
    return table[k] + (t + t * z * (-1.0 / 3 + z * (1.0 / 5 - z * (1.0 / 7))));
}

Quad octant_angle(const Quad& y, const Quad& x) {
    static const auto table = tabulate([](double node) { return ::atan(Quad(node)); });
    const std::size_t k = nearest_step(to_double(y) / to_double(x));
    const double node = static_cast<double>(k) / table_steps;
    const Quad t = (y - node * x) / (x + node * y);
    return table[k] + t * odd_reciprocal_series(-sqr(t));
}

template <class Real>
Real phase(const Complex<Real>& z) {
    const Real x = abs(z.re);
    const Real y = abs(z.im);
    const bool steep = y > x;
    Real angle = octant_angle(steep ? x : y, steep ? y : x);
    angle = steep ? 0.5 * pi_as<Real>() - angle : angle;
    angle = z.re < 0.0 ? pi_as<Real>() - angle : angle;
    return z.im < 0.0 ? -angle : angle;
}

}  // namespace

Quad real_log(const Quad& x) {
    static const auto table = tabulate([](double node) { return ::log(Quad(1.0 + node)); });
    if (!(x > 0.0) || !x.isfinite()) {
        return std::log(to_double(x));
    }
    const int exponent = std::ilogb(to_double(x));
    const Quad mantissa = ldexp(x, -exponent);
    const std::size_t k = nearest_step(to_double(mantissa) - 1.0);
    const double node = 1.0 + static_cast<double>(k) / table_steps;
    const Quad t = (mantissa - node) / (mantissa + node);
    return table[table_steps] * static_cast<double>(exponent) + table[k] + 2.0 * t * odd_reciprocal_series(sqr(t));
}

template <class Real>
Complex<Real> sqrt(const Complex<Real>& z) {
    if (z.im == 0.0) {
        const Real root = sqrt(abs(z.re));
        return z.re < 0.0 ? Complex<Real>{0.0, root} : Complex<Real>{root, 0.0};
    }
    const Real larger = sqrt(0.5 * (abs(z) + abs(z.re)));
    const Real smaller = 0.5 * z.im / larger;
    if (z.re >= 0.0) {
        return {larger, smaller};
    }
    return {abs(smaller), z.im < 0.0 ? -larger : larger};
}

template <class Real>
Complex<Real> log(const Complex<Real>& z) {
    if (z.im == 0.0) {
        return {real_log(abs(z.re)), z.re < 0.0 ? pi_as<Real>() : Real(0.0)};
    }
    return {0.5 * real_log(norm(z)), phase(z)};
}

template Complex<double> sqrt(const Complex<double>&);
template Complex<Quad> sqrt(const Complex<Quad>&);
template Complex<double> log(const Complex<double>&);
template Complex<Quad> log(const Complex<Quad>&);

}  // namespace ewjets::loops
