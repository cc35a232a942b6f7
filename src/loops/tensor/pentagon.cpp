#include "loops/tensor/pentagon.hpp"

namespace ewjets::loops {
namespace {

/// Sums a's value times term(position) over the corners that the linked box has.
template <class Term>
[[gnu::always_inline]] inline Value sum_over_corners(const Factor& a, const Link& box, const Term& term) {
    Value sum{};
    for (std::size_t n = 0; n < a.count; ++n) {
        if (const std::size_t position = box.position[a.corner[n]]; position != Link::absent) {
            sum += a.value[n] * term(position);
        }
    }
    return sum;
}

}  // namespace

FactorPair::FactorPair(const Complex<double>& weight, const Factor& first, const Factor& second, const Factor& lead)
    : b(first), c(second) {
    b.vector = weight * b.vector;
    for (Complex<double>& value : b.value) {
        value *= weight;
    }
    lead_dot_b = dot(lead.vector, b.vector);
    lead_dot_c = dot(lead.vector, c.vector);
    b_dot_c = dot(b.vector, c.vector);
}

Pentagon::Pentagon(const Ring<5>& ring, const TensorIntegrals& integrals)
    : ring_(ring), integrals_(integrals), inverse_(integrals.pentagons[ring.whole.node]) {}

Pentagon::Vector Pentagon::solve(const Factor& a) const {
    Vector u;
    for (std::size_t n = 0; n < a.count; ++n) {
        const Vector& row = inverse_.matrix[ring_.whole.position[a.corner[n]]];
        const Complex<double> value = a.value[n];
        const Complex<double> i_value{-value.im, value.re};
#pragma GCC unroll 5
        for (std::size_t k = 0; k < 5; ++k) {
            u[k] += row[k].re * value + row[k].im * i_value;
        }
    }
    return u;
}

Value Pentagon::integral(const Factor& a) const {
    const Vector u_a = solve(a);
    Value sum{};
    for (std::size_t k = 0; k < 5; ++k) {
        sum -= u_a[ring_.whole.position[k]] * scalar_integral_without(k, ring_, integrals_);
    }
    return sum;
}

Value Pentagon::integral(const Factor& lead, std::span<const FactorPair> pairs) const {
    const Vector u_a = solve(lead);
    const Complex<double> twice_u_dot_a = 2.0 * (u_a[0] + u_a[1] + u_a[2] + u_a[3] + u_a[4]);
    const auto with_u_a = [&](const Factor& factor) {
        Complex<double> product;
        for (std::size_t n = 0; n < factor.count; ++n) {
            product += factor.value[n] * u_a[ring_.whole.position[factor.corner[n]]];
        }
        return product;
    };

    Value sum{};
    for (const FactorPair& pair : pairs) {
        const Vector u_b = solve(pair.b);
        const Vector u_c = solve(pair.c);
        const Complex<double> a_b = pair.lead_dot_b - 2.0 * with_u_a(pair.b);
        const Complex<double> a_c = pair.lead_dot_c - 2.0 * with_u_a(pair.c);
        for (std::size_t propagator = 0; propagator < 5; ++propagator) {
            const std::size_t k = ring_.whole.position[propagator];
            const Link& link = ring_.pinched[propagator];
            const Moments<4, double>& box = integrals_.moments.at<4>(link.node);
            const auto with_metric = [&box](std::size_t i) { return box.gx(i); };
            const Value product =
                pair.b_dot_c * box.g() + sum_over_corners(pair.b, link, [&](std::size_t i) {
                    return sum_over_corners(pair.c, link, [&](std::size_t j) { return box.xx(i, j); });
                });
            const Complex<double> w_b = twice_u_dot_a * u_b[k] + inverse_.row_sum[k] * a_b;
            const Complex<double> w_c = twice_u_dot_a * u_c[k] + inverse_.row_sum[k] * a_c;
            sum -= u_a[k] * product + w_b * sum_over_corners(pair.c, link, with_metric) +
                   w_c * sum_over_corners(pair.b, link, with_metric);
        }
    }
    return sum;
}

Value Pentagon::integral_without(std::size_t propagator, const Factor& a) const {
    const Link& link = ring_.pinched[propagator];
    const Moments<4, double>& box = integrals_.moments.at<4>(link.node);
    return sum_over_corners(a, link, [&box](std::size_t i) { return box.x(i); });
}

}  // namespace ewjets::loops
