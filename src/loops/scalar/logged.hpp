#pragma once

#include "loops/scalar_integrals.hpp"

namespace ewjets::loops {

/// A number together with its logarithm. The logarithm's imaginary part remembers the side of the cut, and the sheet
/// of a product or a ratio, so no formula needs a small imaginary part or an eta function.
template <class Real>
struct Logged {
    Complex<Real> value;
    Complex<Real> log;

    [[nodiscard]] static Logged one() { return {1.0, {}}; }
    [[nodiscard]] static Logged of(const Mass<Real>& mass) { return {mass.squared, mass.logarithm}; }
    /// z + i0
    [[nodiscard]] static Logged above(const Complex<Real>& z) { return {z, loops::log(z)}; }
    /// z - i0, the side that Feynman's prescription gives to m^2 - p^2.
    [[nodiscard]] static Logged below(const Complex<Real>& z) { return {z, conj(loops::log(conj(z)))}; }

    friend Logged operator*(const Logged& a, const Logged& b) { return {a.value * b.value, a.log + b.log}; }
    friend Logged operator/(const Logged& a, const Logged& b) { return {a.value / b.value, a.log - b.log}; }
};

/// m^2 - p^2 - i0, where a regulator counts as zero.
template <class Real>
[[nodiscard]] Logged<Real> virtuality(const Real& p, const Mass<Real>& mass) {
    return p == 0.0 && mass.is_heavy() ? Logged<Real>::of(mass) : Logged<Real>::below(mass.hard() - p);
}

template <class Real>
[[nodiscard]] Real zeta2() {
    if constexpr (std::is_same_v<Real, double>) {
        return pi_squared / 6;
    } else {
        return {1.6449340668482264, 3.040672350398476e-17};
    }
}

}  // namespace ewjets::loops
