#pragma once

#include "loops/tensor/loop.hpp"
#include "loops/tensor/reduction.hpp"

namespace ewjets::loops {

using Value = ComplexPair<double>;

/// A polynomial in the loop momentum of a triangle or a box, as the coefficients of its Moments. It does not depend
/// on the masses in the loop, so it is built once and integrated for each set of them. It is four-dimensional: what
/// the other dimensions leave behind is added as a rational term.
template <std::size_t N>
class Numerator {
  public:
    using Weight = Complex<double>;

    void add_rational(const Weight& weight) { rational_ += weight; }
    void add(const Weight& weight) { constant_ += weight; }
    void add(const Weight& weight, const Factor& a);
    void add(const Weight& weight, const Factor& a, const Factor& b);
    void add(const Weight& weight, const Factor& a, const Factor& b, const Factor& c) requires(N == 4);

    [[nodiscard]] Value integral(const Ring<N>& ring, const TensorIntegrals& integrals) const;

  private:
    using Layout = Moments<N, double>;

    Weight rational_;
    Weight constant_;
    std::array<Weight, Layout::count[N - 1]> coefficients_;
    std::array<bool, 4> has_rank_{};
};

/// The scalar integral, of the whole loop or with one propagator cancelled.
template <std::size_t N>
[[nodiscard]] const Value& scalar_integral(const Ring<N>& ring, const TensorIntegrals& integrals) {
    return integrals.moments.at<N>(ring.whole.node).scalar();
}
template <std::size_t N>
[[nodiscard]] const Value& scalar_integral_without(std::size_t propagator, const Ring<N>& ring,
                                                   const TensorIntegrals& integrals) {
    return integrals.moments.at<N - 1>(ring.pinched[propagator].node).scalar();
}

/// The bubble with the Feynman parameter of one propagator; -B_1 for propagator 1.
[[nodiscard]] inline const Value& first_moment(std::size_t propagator, const Ring<2>& ring,
                                               const TensorIntegrals& integrals) {
    return integrals.moments.at<2>(ring.whole.node).x(ring.whole.position[propagator]);
}

}  // namespace ewjets::loops
