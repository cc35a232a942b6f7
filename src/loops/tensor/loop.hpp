#pragma once

#include <array>
#include <cstddef>

#include "kinematics/momentum.hpp"
#include "loops/tensor/reduction.hpp"

namespace ewjets::loops {

using Value = ComplexPair<double>;

/// The outgoing momentum of every set of legs.
struct LegMomenta {
    LegSet all_legs = 0;
    std::array<Momentum<double>, leg_set_count> sum{};
};

/// A four-vector to contract with a loop momentum.
struct Direction {
    Momentum<Complex<double>> vector;
    LegSet orthogonal_legs = 0;  ///< known zeros, which save time and rounding errors
};

/// One factor of a numerator: `vector` times the loop momentum, plus a constant.
struct Factor {
    Momentum<Complex<double>> vector;
    std::array<Complex<double>, max_legs> at_corner;  ///< its value where propagator i carries no momentum
    unsigned corners = 0;                             ///< a bit for each value that may differ from zero
};

/// a + weight b
[[nodiscard]] Factor combine(const Factor& a, double weight, const Factor& b);

/// Integrates products of factors over the loop of one diagram. The numerator is four-dimensional: rational terms
/// from its other dimensions are the caller's. Every momentum runs in the order of the propagators.
template <std::size_t N>
class Loop {
  public:
    Loop(const Ring<N>& ring, const TensorIntegrals& integrals, const LegMomenta& momenta)
        : ring_(ring), integrals_(integrals), momenta_(momenta) {}

    /// The direction times the momentum of one propagator.
    [[nodiscard]] Factor factor(const Direction& direction, std::size_t propagator) const;

    [[nodiscard]] Value integral() const;
    [[nodiscard]] Value integral(const Factor& a) const;
    [[nodiscard]] Value integral(const Factor& a, const Factor& b) const requires(N == 3 || N == 4);
    [[nodiscard]] Value integral(const Factor& a, const Factor& b, const Factor& c) const requires(N > 3);

    /// With one propagator cancelled by the numerator.
    [[nodiscard]] Value integral_without(std::size_t propagator) const requires(N > 2);
    [[nodiscard]] Value integral_without(std::size_t propagator, const Factor& a) const requires(N > 2);

    /// The mean Feynman parameter of a propagator, times the scalar integral.
    [[nodiscard]] Value moment(std::size_t propagator) const requires(N < 5);

  private:
    const Ring<N>& ring_;
    const TensorIntegrals& integrals_;
    const LegMomenta& momenta_;
};

}  // namespace ewjets::loops
