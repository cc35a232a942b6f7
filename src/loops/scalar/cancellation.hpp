#pragma once

#include <algorithm>

#include "loops/scalar/polygon.hpp"

// The closed forms turn into 0/0 where two invariants meet, or where all are small beside the masses. The integrals
// are smooth there. A `Formula` maps a polygon and mu^2 to a Fraction, in either precision.

namespace ewjets::loops {

template <class Real>
[[nodiscard]] bool has_cancelled(const Fraction<Real>& fraction, double limit) {
    return std::norm(to_std(fraction.numerator.finite)) + std::norm(to_std(fraction.numerator.pole1)) <
           square(limit * fraction.size_of_terms);
}

template <class Real>
[[nodiscard]] Integral<Real> quotient(const Fraction<Real>& fraction) {
    return scaled(fraction.numerator, inverse(fraction.denominator));
}

/// On the very spot of a 0/0, the mean of two neighbours in p20.
template <class Formula, std::size_t N>
[[nodiscard]] Integral<Quad> evaluate(const Formula& formula, const Polygon<Quad, N>& polygon, const Quad& mu2) {
    const Fraction<Quad> fraction = formula(polygon, mu2);
    if (!has_cancelled(fraction, 1e-13)) {
        return quotient(fraction);
    }
    // The integral varies over the distance from p20 to its threshold.
    const double scale =
        std::abs(to_double(polygon.p[2][0])) + to_double(polygon.m(0).hard().re + polygon.m(2).hard().re);
    Integral<Quad> sum;
    for (const double step : {-1e-10, 1e-10}) {
        Polygon<Quad, N> neighbour = polygon;
        neighbour.p[0][2] = neighbour.p[2][0] += step * scale;
        sum = added(sum, quotient(formula(neighbour, mu2)));
    }
    return scaled<Quad>(sum, 0.5);
}

/// Repeats the calculation in Quad if more than five digits cancel.
template <class Formula, std::size_t N>
[[nodiscard]] Integral<double> evaluate(const Formula& formula, const Polygon<double, N>& polygon, double mu2) {
    const Fraction<double> fraction = formula(polygon, mu2);
    if (!has_cancelled(fraction, 1e-5) && !fraction.pinched) {
        return quotient(fraction);
    }
    std::array<Mass<Quad>, N> masses;
    Polygon<Quad, N> precise;
    for (std::size_t i = 0; i < N; ++i) {
        masses[i] = {to_std(polygon.m(i).squared), polygon.m(i).kind};
        precise.masses[i] = &masses[i];
        std::copy(polygon.p[i].begin(), polygon.p[i].end(), precise.p[i].begin());
    }
    const Integral<Quad> result = evaluate(formula, precise, Quad(mu2));
    return {to_std(result.pole2), to_std(result.pole1), to_std(result.finite)};
}

}  // namespace ewjets::loops
