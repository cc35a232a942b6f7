#pragma once

#include <array>
#include <cstddef>

#include "loops/scalar/log_integral.hpp"

namespace ewjets::loops {

/// The arguments of a triangle or a box, seen from any of its propagators and in either direction.
/// It refers to the caller's masses and does not outlive them.
template <class Real, std::size_t N>
struct Polygon {
    std::array<const Mass<Real>*, N> masses;
    std::array<std::array<Real, N>, N> p;  ///< p[i][j] = (p_i - p_j)^2

    [[nodiscard]] const Mass<Real>& m(std::size_t i) const { return *masses[i]; }

    /// Whether the leg from i to j is light-like between two light propagators.
    [[nodiscard]] bool is_collinear(std::size_t i, std::size_t j) const {
        return p[i][j] == 0.0 && !m(i).is_heavy() && !m(j).is_heavy();
    }

    [[nodiscard]] bool has_regulator() const {
        bool found = false;
        for (const Mass<Real>* mass : masses) {
            found = found || (mass->kind != MassKind::zero && !mass->is_heavy());
        }
        return found;
    }

    /// The polygon of the given propagators, in the given order.
    template <std::size_t K>
    [[nodiscard]] Polygon<Real, K> select(const std::array<std::size_t, K>& order) const {
        Polygon<Real, K> result;
        for (std::size_t i = 0; i < K; ++i) {
            result.masses[i] = masses[order[i]];
            for (std::size_t j = 0; j < K; ++j) {
                result.p[i][j] = p[order[i]][order[j]];
            }
        }
        return result;
    }

    /// The same polygon, numbered from propagator `first`.
    [[nodiscard]] Polygon from(std::size_t first) const {
        std::array<std::size_t, N> order{};
        for (std::size_t i = 0; i < N; ++i) {
            order[i] = (first + i) % N;
        }
        return select(order);
    }
};

template <class Real>
using Triangle = Polygon<Real, 3>;
template <class Real>
using Box = Polygon<Real, 4>;

template <class Real>
[[nodiscard]] Integral<Real> scaled(const Integral<Real>& integral, const Complex<Real>& factor) {
    return {integral.pole2 * factor, integral.pole1 * factor, integral.finite * factor};
}

template <class Real>
[[nodiscard]] Integral<Real> added(const Integral<Real>& a, const Integral<Real>& b) {
    return {a.pole2 + b.pole2, a.pole1 + b.pole1, a.finite + b.finite};
}

/// (mu^2/x)^eps / eps^2, given l = ln(x/mu^2).
template <class Real>
[[nodiscard]] Integral<Real> double_pole(const Complex<Real>& l) {
    return {1.0, -l, 0.5 * square(l)};
}

/// A triangle with its regulator masses, minus the same triangle without them. Zero if it has no singularity.
template <class Real>
[[nodiscard]] Integral<Real> regulator_shift(const Triangle<Real>& triangle, const Real& mu2);

}  // namespace ewjets::loops
