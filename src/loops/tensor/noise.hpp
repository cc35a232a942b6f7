#pragma once

#include <cmath>
#include <cstdint>
#include <type_traits>

#include "loops/scalar_integrals.hpp"
#include "loops/tensor/complex_pair.hpp"

namespace ewjets::loops {

template <class Real>
[[nodiscard]] double size_of(const Complex<Real>& z) {
    return std::abs(to_double(z.re)) + std::abs(to_double(z.im));
}

/// Stand-ins for rounding errors; see Part. The sequence is fixed, so equal points give equal estimates.
class Noise {
  public:
    explicit Noise(Part part) : part_(part) {}

    /// A scalar integral that is a sum of logarithms and dilogarithms over `denominator`. Its error is set by those
    /// terms, however much they cancel.
    template <class Real>
    [[nodiscard]] ComplexPair<Real> on_integral(const Integral<Real>& z, double denominator) {
        constexpr double typical_term = 10.0;
        if (part_ != Part::finite_and_noise) {
            return ComplexPair<Real>::of(z, part_);
        }
        return ComplexPair<Real>::of(
            z.finite, to_std(relative_error<Real> * (size_of(z.finite) + typical_term / denominator) * next()));
    }

    /// a + b in a step of the reduction, where they may cancel. Noise on the scalar integrals alone would miss this
    /// error: their coefficients are far smaller in the sum of the diagrams than in each step.
    template <class Real>
    [[nodiscard]] ComplexPair<Real> on_sum(const ComplexPair<Real>& a, const ComplexPair<Real>& b) {
        const double scale = part_ == Part::finite_and_noise ? 0.3 * relative_error<Real> : 0.0;
        return a + b + ComplexPair<Real>::of(Complex<Real>{}, (scale * next_real()) * (a - b).first());
    }

    [[nodiscard]] ComplexPair<double> rounded(const ComplexPair<Quad>& z) {
        const Complex<double> first = to_std(z.first());
        const Complex<double> second = to_std(z.second());
        return ComplexPair<double>::of(first, part_ == Part::finite_and_noise
                                                  ? second + relative_error<double> * size_of(first) * next()
                                                  : second);
    }

  private:
    template <class Real>
    static constexpr double relative_error = std::is_same_v<Real, double> ? 1e-15 : 1e-30;

    /// Spread evenly over the square with corners +-1 +- i.
    Complex<double> next() { return {next_real(), next_real()}; }
    double next_real() {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return static_cast<double>(static_cast<std::int64_t>(state_)) * 0x1p-63;
    }

    Part part_;
    std::uint64_t state_ = 0;
};

}  // namespace ewjets::loops
