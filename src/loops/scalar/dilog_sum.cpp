#include "loops/scalar/dilog_sum.hpp"

#include "numerics/dispatch.hpp"

namespace ewjets {
EWJETS_DECLARE_FOR_ALL_UNITS(std::complex<double> sum_dilog_batch(const DilogBatch& batch))
}  // namespace ewjets

namespace ewjets::loops {
namespace {

/// Li2(1 - exp(l)) for |l| <= pi/3.
template <class Real>
Complex<Real> bernoulli_series(const Complex<Real>& l) {
    static const auto coefficients = bernoulli_coefficients<Real, (std::is_same_v<Real, double> ? 9 : 19)>();
    const Complex<Real> l2 = l * l;
    // Dividing by the real quadratic with the roots l2 and its conjugate halves the work of Horner's rule.
    const Real trace = l2.re + l2.re;
    const Real determinant = norm(l2);
    Real linear = coefficients.back();
    Real constant = coefficients[coefficients.size() - 2];
    for (std::size_t n = coefficients.size() - 2; n-- > 0;) {
        const Real next = constant + trace * linear;
        constant = coefficients[n] - determinant * linear;
        linear = next;
    }
    return -(l + l2 * (0.25 + l * (linear * l2 + constant)));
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

/// Li2(1 - a/b) with l = ln(a/b).
template <class Real>
Complex<Real> dilog_one_minus_ratio(const Complex<Real>& a, const Complex<Real>& b, const Complex<Real>& l) {
    if (std::norm(to_std(l)) < square(pi / 3)) {
        return bernoulli_series(l);
    }
    if (l.re <= 0.0) {
        return dilog_in_unit_disc(a / b, l);
    }
    return -dilog_in_unit_disc(b / a, -l) - 0.5 * (l * l);
}

}  // namespace

void DilogSum<Quad>::add(double weight, const Logged<Quad>& a, const Logged<Quad>& b) {
    total_ += weight * dilog_one_minus_ratio(a.value, b.value, a.log - b.log);
}

Complex<double> DilogSum<double>::total() const {
    static auto& sum = EWJETS_ON_UNIT(preferred_vector_unit(), sum_dilog_batch);
    if (batch_.size > 2) {
        return sum(batch_);
    }
    // So few terms are quicker with the branches that skip work.
    Complex<double> total;
    for (std::size_t k = 0; k < batch_.size; ++k) {
        total += batch_.weight[k] * dilog_one_minus_ratio<double>({batch_.a_re[k], batch_.a_im[k]},
                                                                  {batch_.b_re[k], batch_.b_im[k]},
                                                                  {batch_.l_re[k], batch_.l_im[k]});
    }
    return total;
}

}  // namespace ewjets::loops
