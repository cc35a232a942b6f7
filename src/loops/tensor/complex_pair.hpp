#pragma once

#include <array>
#include <cstddef>

#include "loops/precision.hpp"
#include "numerics/laurent.hpp"

namespace ewjets::loops {

/// An amplitude is linear in its scalar integrals, so each power of eps can be reduced on its own. So can `noise`, a
/// stand-in for the rounding errors of the scalar integrals: what is left of it at the end estimates the error.
enum class Part { finite_and_noise, single_and_double_pole };

/// Its arithmetic is long, and would swell the unrolled reduction if it were inlined.
template <class Real>
struct RealPair {
    std::array<Real, 2> values;

    const Real& operator[](std::size_t i) const { return values[i]; }
    [[gnu::noinline]] friend RealPair operator+(const RealPair& a, const RealPair& b) {
        return {a[0] + b[0], a[1] + b[1]};
    }
    [[gnu::noinline]] friend RealPair operator-(const RealPair& a, const RealPair& b) {
        return {a[0] - b[0], a[1] - b[1]};
    }
    [[gnu::noinline]] friend RealPair operator*(const Real& x, const RealPair& a) { return {x * a[0], x * a[1]}; }
};

template <class Real>
struct PairOf {
    using Type = RealPair<Real>;
};

/// Two doubles share a register on every supported processor, so the second one comes free.
template <>
struct PairOf<double> {
    using Type = double __attribute__((vector_size(2 * sizeof(double))));
};

/// The two complex numbers of one Part.
template <class Real>
struct ComplexPair {
    using Pair = typename PairOf<Real>::Type;
    Pair re;
    Pair im;

    [[nodiscard]] static ComplexPair of(const Complex<Real>& first, const Complex<Real>& second) {
        return {Pair{first.re, second.re}, Pair{first.im, second.im}};
    }
    /// A number that is free of noise.
    [[nodiscard]] static ComplexPair of(const Laurent<Complex<Real>>& z, Part part) {
        return part == Part::finite_and_noise ? of(z.finite, Complex<Real>{}) : of(z.pole1, z.pole2);
    }
    /// The number 1, which multiplies rational terms.
    [[nodiscard]] static ComplexPair one(Part part) { return of({.finite = 1.0}, part); }

    [[nodiscard]] Complex<Real> first() const { return {re[0], im[0]}; }
    [[nodiscard]] Complex<Real> second() const { return {re[1], im[1]}; }

    friend ComplexPair operator+(const ComplexPair& a, const ComplexPair& b) { return {a.re + b.re, a.im + b.im}; }
    friend ComplexPair operator-(const ComplexPair& a, const ComplexPair& b) { return {a.re - b.re, a.im - b.im}; }
    friend ComplexPair operator*(const Real& x, const ComplexPair& a) { return {x * a.re, x * a.im}; }
    friend ComplexPair operator*(const Complex<Real>& z, const ComplexPair& a) {
        return {z.re * a.re - z.im * a.im, z.re * a.im + z.im * a.re};
    }
    ComplexPair& operator+=(const ComplexPair& other) { return *this = *this + other; }
    ComplexPair& operator-=(const ComplexPair& other) { return *this = *this - other; }
};

}  // namespace ewjets::loops
