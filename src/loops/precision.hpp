#pragma once

#include <qd/dd_real.h>

#include <cmath>
#include <complex>
#include <type_traits>

#include "numerics/constants.hpp"

namespace ewjets::loops {

/// About 32 digits, for points where double loses too many. Every template on `Real` exists for double and for this.
using Quad = dd_real;

[[nodiscard]] inline double to_double(double x) { return x; }
using ::to_double;
using std::abs;
using std::sqrt;

template <class Real>
[[nodiscard]] Real pi_as() {
    if constexpr (std::is_same_v<Real, double>) {
        return pi;
    } else {
        return {pi, 1.2246467991473532e-16};
    }
}

/// Unlike std::complex this is defined for Quad, and spends no time on infinities.
template <class Real>
struct Complex {
    Real re{};
    Real im{};

    Complex() = default;
    Complex(const Real& real, const Real& imaginary) : re(real), im(imaginary) {}
    template <std::convertible_to<Real> Number>
    Complex(const Number& real) : re(real) {}
    Complex(std::complex<double> z) : re(z.real()), im(z.imag()) {}

    friend bool operator==(const Complex& a, const Complex& b) { return a.re == b.re && a.im == b.im; }
    friend Complex operator-(const Complex& z) { return {-z.re, -z.im}; }

    friend Complex operator+(const Complex& a, const Complex& b) { return {a.re + b.re, a.im + b.im}; }
    friend Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }
    friend Complex operator*(const Complex& a, const Complex& b) {
        return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
    }
    friend Complex operator/(const Complex& a, const Complex& b) { return a * inverse(b); }

    // With a real number: Real, double or an integer.
    template <std::convertible_to<Real> Number>
    friend Complex operator+(const Complex& z, const Number& x) {
        return {z.re + x, z.im};
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator+(const Number& x, const Complex& z) {
        return {x + z.re, z.im};
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator-(const Complex& z, const Number& x) {
        return {z.re - x, z.im};
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator-(const Number& x, const Complex& z) {
        return {x - z.re, -z.im};
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator*(const Complex& z, const Number& x) {
        return {z.re * x, z.im * x};
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator*(const Number& x, const Complex& z) {
        return z * x;
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator/(const Complex& z, const Number& x) {
        return z * (1.0 / Real(x));
    }
    template <std::convertible_to<Real> Number>
    friend Complex operator/(const Number& x, const Complex& z) {
        return inverse(z) * x;
    }

    template <class Number>
    Complex& operator+=(const Number& other) {
        return *this = *this + other;
    }
    template <class Number>
    Complex& operator-=(const Number& other) {
        return *this = *this - other;
    }
    template <class Number>
    Complex& operator*=(const Number& other) {
        return *this = *this * other;
    }
    template <class Number>
    Complex& operator/=(const Number& other) {
        return *this = *this / other;
    }

    friend Complex conj(const Complex& z) { return {z.re, -z.im}; }
    friend Real norm(const Complex& z) { return z.re * z.re + z.im * z.im; }
    friend Real abs(const Complex& z) { return sqrt(norm(z)); }
    friend Complex inverse(const Complex& z) { return conj(z) * (1.0 / norm(z)); }
    friend std::complex<double> to_std(const Complex& z) { return {to_double(z.re), to_double(z.im)}; }
};

// Principal values. An argument exactly on a cut is taken just above it, whatever the sign of its zero.

template <class Real>
[[nodiscard]] Complex<Real> sqrt(const Complex<Real>& z);

template <class Real>
[[nodiscard]] Complex<Real> log(const Complex<Real>& z);

/// The logarithm of a positive number; several times faster than QD's own.
[[nodiscard]] Quad real_log(const Quad& x);
[[nodiscard]] inline double real_log(double x) { return std::log(x); }

}  // namespace ewjets::loops
