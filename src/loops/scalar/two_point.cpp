// One- and two-point functions, as moments of ln F and 1/F with F(x) = (1 - x) m0^2 + x m1^2 - x (1 - x) p^2 - i0.

#include <algorithm>
#include <array>
#include <stdexcept>

#include "loops/scalar/log_integral.hpp"
#include "loops/scalar_integrals.hpp"

namespace ewjets::loops {
namespace {

template <class Real>
Real reciprocal(int n) {
    return Real(1.0) / static_cast<double>(n);
}

template <class Real>
constexpr double rounding_unit = std::is_same_v<Real, double> ? 1e-16 : 1e-32;

/// e[k] = the integral of u x^k / (1 - u x) from 0 to 1 with u = 1 - w, for k up to `highest`.
template <class Real>
std::array<Complex<Real>, 4> pole_moments(const Logged<Real>& w, int highest) {
    std::array<Complex<Real>, 4> e{};
    const Complex<Real> u = 1.0 - w.value;
    const double size = to_double(norm(u));
    // Each step of the upward recurrence loses a factor |u|; the downward one starts from a series in u.
    if (size > (highest == 1 ? 0.01 : 0.1)) {
        const Complex<Real> inverse_u = inverse(u);
        e[0] = -w.log;
        for (int k = 1; k <= highest; ++k) {
            e[k] = e[k - 1] * inverse_u - reciprocal<Real>(k);
        }
    } else if (size != 0.0) {
        int start = highest;
        double remainder = 1.0;
        while (remainder > square(rounding_unit<Real>)) {
            remainder *= size;
            ++start;
        }
        Complex<Real> moment;
        for (int k = start; k > 0; --k) {
            moment = u * (moment + reciprocal<Real>(k));
            e[std::min(k - 1, highest)] = moment;
        }
    }
    return e;
}

/// w1 and w2 in F = m0^2 (1 - x + x w1)(1 - x + x w2), for a heavy m0. A zero root is given the logarithm 0, which
/// drops out of every moment.
template <class Real>
std::array<Logged<Real>, 2> feynman_roots(const Real& p, const Mass<Real>& m0, const Mass<Real>& m1) {
    if (m1.is_heavy()) {
        return bubble_roots(p, m0, m1);
    }
    if (m0.squared == Complex<Real>(p)) {
        return {};
    }
    return {virtuality(p, m0) / Logged<Real>::of(m0), {}};
}

/// Whether a bubble is easier to write with its propagators exchanged, x -> 1 - x.
template <class Real>
bool is_reversed(const Mass<Real>& m0, const Mass<Real>& m1) {
    return m0.kind < m1.kind;
}

/// The integrals of x^n ln F for n < count. The masses are in order, and the bubble has a scale.
template <class Real>
std::array<Complex<Real>, 3> log_moments(int count, const Real& p, const Mass<Real>& m0, const Mass<Real>& m1) {
    std::array<Complex<Real>, 3> moments;
    if (m0.is_heavy()) {
        moments.fill(m0.logarithm);
        for (const Logged<Real>& w : feynman_roots(p, m0, m1)) {
            const auto e = pole_moments(w, count);
            for (int n = 0; n < count; ++n) {
                moments[n] += e[n + 1] - e[0];
            }
        }
    } else if (p != 0.0) {  // F = -x (1 - x) p^2
        const Complex<Real> l = Logged<Real>::below(-p).log;
        moments = {l - 2.0, l - 2.0, l - 13.0 * reciprocal<Real>(6)};
    } else if (m0.kind == MassKind::fermion_regulator && m1.kind != m0.kind) {  // on the mass shell F = (1 - x)^2 m^2
        moments = {m0.logarithm - 2.0, m0.logarithm - 3.0, m0.logarithm - 11.0 * reciprocal<Real>(3)};
    } else {
        return log_moments(count, p, Mass<Real>::finite(m0.squared), Mass<Real>::finite(m1.squared));
    }
    for (int n = 1; n < count; ++n) {
        moments[n] *= reciprocal<Real>(n + 1);
    }
    return moments;
}

/// B0, B1 and B11, as far as `count` asks.
template <class Real>
std::array<Integral<Real>, 3> bubbles(int count, const Real& p, const Mass<Real>& m0, const Mass<Real>& m1,
                                      const Real& mu2) {
    std::array<Integral<Real>, 3> b{};
    if (p == 0.0 && m0.kind == MassKind::zero && m1.kind == MassKind::zero) {
        return b;
    }
    const bool reversed = is_reversed(m0, m1);
    auto moments = log_moments(count, p, reversed ? m1 : m0, reversed ? m0 : m1);
    if (reversed && count > 1) {
        moments = {moments[0], moments[0] - moments[1], moments[0] - 2.0 * moments[1] + moments[2]};
    }
    const Real log_mu2 = real_log(mu2);
    for (int n = 0; n < count; ++n) {
        const double sign = n == 1 ? -1.0 : 1.0;
        const Real pole = sign * reciprocal<Real>(n + 1);
        b[n] = {{}, pole, pole * log_mu2 - sign * moments[n]};
    }
    return b;
}

/// dB0/dp^2 and dB1/dp^2: the integrals of x (1 - x) / F and -x^2 (1 - x) / F.
template <class Real>
std::array<Complex<Real>, 2> bubble_slopes(const Real& p, const Mass<Real>& m0, const Mass<Real>& m1) {
    if (is_reversed(m0, m1)) {
        const auto slopes = bubble_slopes(p, m1, m0);
        return {slopes[0], -slopes[0] - slopes[1]};
    }
    if (!m0.is_heavy() && p != 0.0) {
        return {-1.0 / p, 0.5 / p};
    }
    if (p == 0.0 && m0 == m1 && m0.kind != MassKind::zero) {
        const Complex<Real> slope = inverse(6.0 * m0.squared);
        return {slope, -0.5 * slope};
    }
    if (!m0.is_heavy() || (!m1.is_heavy() && m0.squared == Complex<Real>(p))) {  // on the mass shell of m0
        if (m1.kind != MassKind::photon_regulator) {
            throw std::domain_error("the derivative of an on-shell two-point function needs a photon mass");
        }
        const Complex<Real> slope = (0.5 * (m0.logarithm - m1.logarithm) - 1.0) / m0.squared;
        return {slope, 0.5 / m0.squared - slope};
    }
    const auto [w1, w2] = feynman_roots(p, m0, m1);
    // At the pseudo-threshold the roots meet and the result is 0/0, but smooth: take the mean of two neighbours.
    const double step = std::is_same_v<Real, double> ? 1e-7 : 1e-13;
    if (p != 0.0 && norm(w1.value - w2.value) < 1e-3 * step * w1.value.re * norm(1.0 - w1.value)) {
        const auto lower = bubble_slopes<Real>(p - step * p, m0, m1);
        const auto upper = bubble_slopes<Real>(p + step * p, m0, m1);
        return {0.5 * (lower[0] + upper[0]), 0.5 * (lower[1] + upper[1])};
    }
    const auto e1 = pole_moments(w1, 3);
    const auto e2 = pole_moments(w2, 3);
    const Complex<Real> factor = inverse(m0.squared * (w2.value - w1.value));
    const Complex<Real> second = e1[2] - e2[2];
    return {factor * (e1[1] - e2[1] - second), factor * (e1[3] - e2[3] - second)};
}

}  // namespace

template <class Real>
Integral<Real> a0(const Mass<Real>& m0, const Real& mu2) {
    return {{}, m0.hard(), m0.hard() * (1.0 + real_log(mu2) - m0.logarithm)};
}

template <class Real>
Integral<Real> b0(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2) {
    return bubbles(1, p10, m0, m1, mu2)[0];
}

template <class Real>
Integral<Real> b1(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2) {
    return bubbles(2, p10, m0, m1, mu2)[1];
}

template <class Real>
Integral<Real> b11(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2) {
    return bubbles(3, p10, m0, m1, mu2)[2];
}

// Half the integral of F (1/eps + 1 - ln F).
template <class Real>
Integral<Real> b00(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2) {
    const auto b = bubbles(3, p10, m0, m1, mu2);
    const Complex<Real> pole = 0.25 * (m0.hard() + m1.hard()) - p10 / 12.0;
    const Complex<Real> f = p10 + m0.hard() - m1.hard();
    return {{}, pole, pole + 0.5 * (m0.hard() * b[0].finite + f * b[1].finite + p10 * b[2].finite)};
}

template <class Real>
Complex<Real> b0_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1) {
    return bubble_slopes(p10, m0, m1)[0];
}

template <class Real>
Complex<Real> b1_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1) {
    return bubble_slopes(p10, m0, m1)[1];
}

template <class Real>
Integral<Real> b00_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2) {
    const auto b = bubbles(3, p10, m0, m1, mu2);
    return {{}, 0.5 * (b[1].pole1 + b[2].pole1), 0.5 * (b[1].finite + b[2].finite)};
}

template Integral<double> a0(const Mass<double>&, const double&);
template Integral<double> b0(const double&, const Mass<double>&, const Mass<double>&, const double&);
template Integral<double> b1(const double&, const Mass<double>&, const Mass<double>&, const double&);
template Integral<double> b00(const double&, const Mass<double>&, const Mass<double>&, const double&);
template Integral<double> b11(const double&, const Mass<double>&, const Mass<double>&, const double&);
template Integral<double> b00_derivative(const double&, const Mass<double>&, const Mass<double>&, const double&);
template Complex<double> b0_derivative(const double&, const Mass<double>&, const Mass<double>&);
template Complex<double> b1_derivative(const double&, const Mass<double>&, const Mass<double>&);

template Integral<Quad> a0(const Mass<Quad>&, const Quad&);
template Integral<Quad> b0(const Quad&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);
template Integral<Quad> b1(const Quad&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);
template Integral<Quad> b00(const Quad&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);
template Integral<Quad> b11(const Quad&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);
template Integral<Quad> b00_derivative(const Quad&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);
template Complex<Quad> b0_derivative(const Quad&, const Mass<Quad>&, const Mass<Quad>&);
template Complex<Quad> b1_derivative(const Quad&, const Mass<Quad>&, const Mass<Quad>&);

}  // namespace ewjets::loops
