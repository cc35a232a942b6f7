#pragma once

#include <array>
#include <span>

#include "loops/tensor/numerator.hpp"

namespace ewjets::loops {

/// The product of two factors, prepared for multiplying a third one, `lead`.
struct FactorPair {
    FactorPair(const Complex<double>& weight, const Factor& first, const Factor& second, const Factor& lead);

    Factor b;  ///< includes the weight
    Factor c;
    Complex<double> lead_dot_b;
    Complex<double> lead_dot_c;
    Complex<double> b_dot_c;
};

/// A pentagon as a sum of boxes, with no inverse Gram determinant (section 6 of hep-ph/0509141). With D(k) the box
/// without propagator k, Y the Cayley matrix, u(a) = Y^-1 a for the corner values of a factor, and u = u(1),
///
///     E[a f] = -sum_k { u_k(a) D(k)[f] + sum_(b in f) w_k(a, b) D(k)[g f / b] },
///     w_k(a, b) = 2 (u . a) u_k(b) + u_k (a.vector . b.vector - 2 b . u(a)).
class Pentagon {
  public:
    Pentagon(const Ring<5>& ring, const TensorIntegrals& integrals);

    [[nodiscard]] Value integral(const Factor& a) const;
    /// `lead` times the sum of the pairs.
    [[nodiscard]] Value integral(const Factor& lead, std::span<const FactorPair> pairs) const;
    /// With one propagator cancelled.
    [[nodiscard]] Value integral_without(std::size_t propagator, const Factor& a) const;

  private:
    using Vector = std::array<Complex<double>, 5>;

    /// Y^-1 a, in the order of the Node's propagators.
    [[nodiscard]] Vector solve(const Factor& a) const;

    const Ring<5>& ring_;
    const TensorIntegrals& integrals_;
    const InverseCayley& inverse_;
};

}  // namespace ewjets::loops
