#include <array>
#include <cstddef>

#include "loops/scalar/logged.hpp"

namespace ewjets::loops {
namespace {

/// B_2n / (2n + 1)! for n = 1, 2, ..., from the recurrence of the Bernoulli numbers that has no cancellation.
template <class Real, std::size_t Terms>
constexpr std::array<Real, Terms> bernoulli_coefficients() {
    std::array<Real, Terms> b{};  // first B_2n / (2n)!
    b[0] = Real(1.0) / 12.0;
    for (std::size_t n = 1; n < Terms; ++n) {
        for (std::size_t k = 0; k < n; ++k) {
            b[n] -= b[k] * b[n - 1 - k] / static_cast<double>(2 * n + 3);
        }
    }
    for (std::size_t n = 0; n < Terms; ++n) {
        b[n] /= static_cast<double>(2 * n + 3);
    }
    return b;
}

/// The sum of c[n] z^n. Dividing by the real quadratic with roots z and z* halves the work of Horner's rule.
template <class Real, std::size_t Terms>
Complex<Real> real_polynomial(const std::array<Real, Terms>& c, const Complex<Real>& z) {
    const Real trace = z.re + z.re;
    const Real determinant = norm(z);
    Real linear = c[Terms - 1];
    Real constant = c[Terms - 2];
    for (std::size_t n = Terms - 2; n-- > 0;) {
        const Real next = constant + trace * linear;
        constant = c[n] - determinant * linear;
        linear = next;
    }
    return z * linear + constant;
}

/// Li2(1 - exp(l)) for |l| <= pi/3.
template <class Real>
Complex<Real> bernoulli_series(const Complex<Real>& l) {
    static const auto coefficients = bernoulli_coefficients<Real, (std::is_same_v<Real, double> ? 9 : 19)>();
    const Complex<Real> l2 = l * l;
    return -(l + l2 * (0.25 + l * real_polynomial(coefficients, l2)));
}

/// Li2(1 - x) for |x| <= 1, where neither Li2(x) nor ln(1 - x) has a cut and `log_x` alone carries the sheet.
template <class Real>
Complex<Real> dilog_in_unit_disc(const Complex<Real>& x, const Complex<Real>& log_x) {
    if (x.re <= 0.5) {
        const Complex<Real> log_rest = log(1.0 - x);
        return zeta2<Real>() - bernoulli_series(log_rest) - log_x * log_rest;
    }
    if (abs(log_x.im) < pi) {
        return bernoulli_series(log_x);
    }
    const Complex<Real> winding{0.0, 2.0 * std::round(to_double(log_x.im) / (2 * pi)) * pi_as<Real>()};
    return bernoulli_series(log_x - winding) - winding * log(1.0 - x);
}

}  // namespace

template <class Real>
Complex<Real> dilog_one_minus_ratio(const Logged<Real>& a, const Logged<Real>& b) {
    const Complex<Real> l = a.log - b.log;
    if (square(to_double(l.re)) + square(to_double(l.im)) < square(pi / 3)) {
        return bernoulli_series(l);
    }
    if (l.re <= 0.0) {
        return dilog_in_unit_disc(a.value / b.value, l);
    }
    return -dilog_in_unit_disc(b.value / a.value, -l) - 0.5 * (l * l);
}

template Complex<double> dilog_one_minus_ratio(const Logged<double>&, const Logged<double>&);
template Complex<Quad> dilog_one_minus_ratio(const Logged<Quad>&, const Logged<Quad>&);

}  // namespace ewjets::loops
