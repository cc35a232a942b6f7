#include "numerics/dilog.hpp"

#include <array>

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Li2(1 - exp(-u)) = sum B_n u^(n+1) / (n+1)! with the Bernoulli numbers, for |u| <= ln 2.
Vec bernoulli_series(const Vec& u) {
    constexpr std::array<double, 8> odd_terms = {-3617.0 / 181400588328960000.0,
                                                 1.0 / 1120863744000.0,
                                                 -691.0 / 16999766784000.0,
                                                 1.0 / 526901760.0,
                                                 -1.0 / 10886400.0,
                                                 1.0 / 211680.0,
                                                 -1.0 / 3600.0,
                                                 1.0 / 36.0};
    const Vec u2 = u * u;
    Vec sum(0.0);
    for (const double coefficient : odd_terms) {
        sum = sum * u2 + coefficient;
    }
    return u - 0.25 * u2 + u * u2 * sum;
}

/// For -1 <= x <= 1; above 1/2 by the reflection x -> 1 - x.
Vec dilog_in_unit_range(const Vec& x) {
    const Mask reflected = x > Vec(0.5);
    const Vec log_of_rest = xsimd::log1p(select(reflected, x - 1.0, -x));
    const Vec series = bernoulli_series(-log_of_rest);
    const Vec logs = where(x < Vec(1.0), log_of_rest * xsimd::log(1.0 - x));
    return select(reflected, pi_squared / 6 - logs - series, series);
}

}  // namespace

Vec dilog(const Vec& x) {
    const Mask inverted = abs(x) > Vec(1.0);
    const Vec inner = dilog_in_unit_range(select(inverted, 1.0 / x, x));
    if (xsimd::none(inverted)) {
        return inner;
    }
    const Vec constant = select(x > Vec(0.0), Vec(pi_squared / 3), Vec(-pi_squared / 6));
    return select(inverted, constant - 0.5 * square(xsimd::log(abs(x))) - inner, inner);
}

}  // namespace ewjets::inline EWJETS_UNIT
