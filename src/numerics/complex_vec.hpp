#pragma once

#include <complex>

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

struct ComplexVec {
    Vec re;
    Vec im;
};

[[nodiscard]] inline ComplexVec broadcast(std::complex<double> z) { return {Vec(z.real()), Vec(z.imag())}; }
[[nodiscard]] inline ComplexVec conj(const ComplexVec& z) { return {z.re, -z.im}; }
[[nodiscard]] inline Vec norm(const ComplexVec& z) { return z.re * z.re + z.im * z.im; }

[[nodiscard]] inline ComplexVec operator-(const ComplexVec& z) { return {-z.re, -z.im}; }
[[nodiscard]] inline ComplexVec operator+(const ComplexVec& a, const ComplexVec& b) {
    return {a.re + b.re, a.im + b.im};
}
[[nodiscard]] inline ComplexVec operator-(const ComplexVec& a, const ComplexVec& b) {
    return {a.re - b.re, a.im - b.im};
}
[[nodiscard]] inline ComplexVec operator*(const Vec& a, const ComplexVec& b) { return {a * b.re, a * b.im}; }
[[nodiscard]] inline ComplexVec operator*(const ComplexVec& a, const ComplexVec& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
[[nodiscard]] inline ComplexVec inverse(const ComplexVec& z) { return (1.0 / norm(z)) * conj(z); }

}  // namespace ewjets::inline EWJETS_UNIT
