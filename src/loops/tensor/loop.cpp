#include "loops/tensor/loop.hpp"

#include <bit>

namespace ewjets::loops {
namespace {

using Number = Complex<double>;
using PentagonVector = std::array<Number, 5>;

/// Sums a.at_corner[i] * term(position of i) over the corners that the linked integral has.
template <class Term>
[[gnu::always_inline]] inline Value sum_over_corners(const Factor& a, const Link& link, unsigned present,
                                                     const Term& term) {
    Value sum{};
    for (unsigned rest = a.corners & present; rest != 0; rest &= rest - 1) {
        const auto i = static_cast<std::size_t>(std::countr_zero(rest));
        sum += a.at_corner[i] * term(link.position[i]);
    }
    return sum;
}

/// A bubble, triangle or box, seen from a loop that has these propagators and perhaps one more.
template <std::size_t N>
class Contraction {
  public:
    Contraction(const TensorIntegrals& integrals, const Link& link, unsigned present = ~0U)
        : t_(integrals.moments.at<N>(link.node)), link_(link), present_(present) {}

    [[nodiscard]] Value scalar() const { return t_.scalar(); }

    [[nodiscard]] Value of(const Factor& a) const {
        return sum(a, [&](std::size_t i) { return t_.x(i); });
    }
    [[nodiscard]] Value of(const Factor& a, const Factor& b, const Number& a_dot_b) const {
        return a_dot_b * t_.g() +
               sum(a, [&](std::size_t i) { return sum(b, [&](std::size_t j) { return t_.xx(i, j); }); });
    }
    [[nodiscard]] Value of(const Factor& a, const Factor& b, const Factor& c) const {
        const Value longitudinal = sum(a, [&](std::size_t i) {
            return sum(b, [&](std::size_t j) { return sum(c, [&](std::size_t k) { return t_.xxx(i, j, k); }); });
        });
        return longitudinal + dot(a.vector, b.vector) * with_metric(c) + dot(a.vector, c.vector) * with_metric(b) +
               dot(b.vector, c.vector) * with_metric(a);
    }
    /// The coefficient of g^(mu nu) in the integral of q^mu q^nu a.
    [[nodiscard]] Value with_metric(const Factor& a) const {
        return sum(a, [&](std::size_t i) { return t_.gx(i); });
    }

  private:
    template <class Term>
    [[nodiscard, gnu::always_inline]] Value sum(const Factor& a, const Term& term) const {
        return sum_over_corners(a, link_, present_, term);
    }

    const Moments<N, double>& t_;
    const Link& link_;
    unsigned present_;
};

template <std::size_t N>
Contraction<N - 1> without(const TensorIntegrals& integrals, const Ring<N>& ring, std::size_t propagator) {
    return {integrals, ring.pinched[propagator], ~(1U << propagator)};
}

/// A pentagon as a sum of boxes, with no inverse Gram determinant (section 6 of hep-ph/0509141). With D(k) the box
/// without propagator k, u(a) = Y^-1 a for the corner values of a factor, and u = u(1),
///
///     E[a f] = -sum_k { u_k(a) D(k)[f] + sum_(b in f) w_k(a, b) D(k)[g f / b] },
///     w_k(a, b) = 2 (u . a) u_k(b) + u_k (a.vector . b.vector - 2 a . u(b)).
class Pentagon {
  public:
    Pentagon(const TensorIntegrals& integrals, const Ring<5>& ring)
        : integrals_(integrals), ring_(ring), inverse_(integrals.pentagons[ring.whole.node]) {}

    [[nodiscard]] Value scalar() const { return of_scalar_boxes(row_sums()); }
    [[nodiscard]] Value of(const Factor& a) const { return of_scalar_boxes(solve(a)); }

    [[nodiscard]] Value of(const Factor& a, const Factor& b, const Factor& c) const {
        const PentagonVector u = row_sums();
        const PentagonVector u_a = solve(a);
        const PentagonVector u_b = solve(b);
        const PentagonVector u_c = solve(c);
        const Number twice_u_a = 2.0 * product(a, u);
        const Number a_b = dot(a.vector, b.vector) - 2.0 * product(a, u_b);
        const Number a_c = dot(a.vector, c.vector) - 2.0 * product(a, u_c);
        const Number b_c = dot(b.vector, c.vector);
        Value sum{};
        for (std::size_t k = 0; k < 5; ++k) {
            const Contraction<4> box = without(integrals_, ring_, k);
            sum -= u_a[k] * box.of(b, c, b_c) + (twice_u_a * u_b[k] + u[k] * a_b) * box.with_metric(c) +
                   (twice_u_a * u_c[k] + u[k] * a_c) * box.with_metric(b);
        }
        return sum;
    }

  private:
    [[nodiscard]] Value of_scalar_boxes(const PentagonVector& weights) const {
        Value sum{};
        for (std::size_t k = 0; k < 5; ++k) {
            sum -= weights[k] * without(integrals_, ring_, k).scalar();
        }
        return sum;
    }
    [[nodiscard]] PentagonVector row_sums() const {
        PentagonVector u;
        for (std::size_t k = 0; k < 5; ++k) {
            u[k] = inverse_.row_sum[ring_.whole.position[k]];
        }
        return u;
    }
    [[nodiscard]] PentagonVector solve(const Factor& a) const {
        PentagonVector u;
        for (unsigned rest = a.corners; rest != 0; rest &= rest - 1) {
            const auto i = static_cast<std::size_t>(std::countr_zero(rest));
            const PentagonVector& row = inverse_.matrix[ring_.whole.position[i]];
            for (std::size_t k = 0; k < 5; ++k) {
                u[k] += a.at_corner[i] * row[ring_.whole.position[k]];
            }
        }
        return u;
    }
    [[nodiscard]] static Number product(const Factor& a, const PentagonVector& u) {
        Number sum;
        for (std::size_t k = 0; k < 5; ++k) {
            sum += a.at_corner[k] * u[k];
        }
        return sum;
    }

    const TensorIntegrals& integrals_;
    const Ring<5>& ring_;
    const InverseCayley& inverse_;
};

template <std::size_t N>
auto whole(const TensorIntegrals& integrals, const Ring<N>& ring) {
    if constexpr (N == 5) {
        return Pentagon(integrals, ring);
    } else {
        return Contraction<N>(integrals, ring.whole);
    }
}

}  // namespace

Factor combine(const Factor& a, double weight, const Factor& b) {
    Factor sum{a.vector + Number(weight) * b.vector, {}, a.corners | b.corners};
    for (std::size_t i = 0; i < max_legs; ++i) {
        sum.at_corner[i] = a.at_corner[i] + weight * b.at_corner[i];
    }
    return sum;
}

template <std::size_t N>
Factor Loop<N>::factor(const Direction& direction, std::size_t propagator) const {
    const Momentum<Number>& v = direction.vector;
    const LegSet seen = momenta_.all_legs & ~direction.orthogonal_legs;
    Factor result{v, {}, 0};
    for (std::size_t i = 0; i < N; ++i) {
        // The legs that leave the loop on the way from the propagator to corner i.
        const LegSet between = ring_.emitted_before[i] ^ ring_.emitted_before[propagator];
        const LegSet legs = i < propagator ? momenta_.all_legs ^ between : between;
        if ((legs & seen) != 0 && (legs & seen) != seen) {
            const Momentum<double>& p = momenta_.sum[legs];
            result.at_corner[i] = v.e * p.e - v.x * p.x - v.y * p.y - v.z * p.z;
            result.corners |= 1U << i;
        }
    }
    return result;
}

template <std::size_t N>
Value Loop<N>::integral() const {
    return whole(integrals_, ring_).scalar();
}

template <std::size_t N>
Value Loop<N>::integral(const Factor& a) const {
    return whole(integrals_, ring_).of(a);
}

template <std::size_t N>
Value Loop<N>::integral(const Factor& a, const Factor& b) const requires(N == 3 || N == 4) {
    return whole(integrals_, ring_).of(a, b, dot(a.vector, b.vector));
}

template <std::size_t N>
Value Loop<N>::integral(const Factor& a, const Factor& b, const Factor& c) const requires(N > 3) {
    return whole(integrals_, ring_).of(a, b, c);
}

template <std::size_t N>
Value Loop<N>::integral_without(std::size_t propagator) const requires(N > 2) {
    return without(integrals_, ring_, propagator).scalar();
}

template <std::size_t N>
Value Loop<N>::integral_without(std::size_t propagator, const Factor& a) const requires(N > 2) {
    return without(integrals_, ring_, propagator).of(a);
}

template <std::size_t N>
Value Loop<N>::moment(std::size_t propagator) const requires(N < 5) {
    return integrals_.moments.at<N>(ring_.whole.node).x(ring_.whole.position[propagator]);
}

template class Loop<2>;
template class Loop<3>;
template class Loop<4>;
template class Loop<5>;

}  // namespace ewjets::loops
