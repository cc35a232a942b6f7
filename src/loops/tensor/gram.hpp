#pragma once

#include <array>
#include <cmath>
#include <utility>

#include "loops/tensor/scalar_basis.hpp"

namespace ewjets::loops {

/// Solves sum_j 2 k_i.k_j y_j = r_i for the legs k_1 ... k_(N-1) of a loop. Entries 0 are not used.
///
/// The light-like legs give closed forms in which the determinant is a product of differences, and keeps its digits.
/// They are applied step by step: the error of y then points along a soft or collinear momentum, where it does little
/// harm. An inverse matrix with rounded entries would scatter it in all directions.
template <std::size_t N, class Real>
class Gram;

/// k_1 is light-like.
template <class Real>
class Gram<3, Real> {
  public:
    Gram(const Node<3>& node, const Invariants& invariants)
        : z22_(2.0 * invariants[node.between[2][1]]),
          z12_(Real(invariants[node.between[2][0]]) - invariants[node.between[2][1]]),
          inverse_z12_(1.0 / z12_) {}

    [[nodiscard]] Real determinant() const { return -z12_ * z12_; }

    template <class T>
    [[nodiscard, gnu::always_inline]] std::array<T, 3> solve(const std::array<T, 3>& r) const {
        const T y2 = inverse_z12_ * r[1];
        return {T{}, inverse_z12_ * (r[2] - z22_ * y2), y2};
    }

  private:
    Real z22_;
    Real z12_;
    Real inverse_z12_;
};

/// All three legs are light-like, and s_ij = 2 k_i.k_j.
template <class Real>
class Gram<4, Real> {
  public:
    Gram(const Node<4>& node, const Invariants& invariants)
        : s12_(invariants[node.between[2][0]]),
          s23_(invariants[node.between[3][1]]),
          s13_(sum_largest_first(invariants[node.between[3][0]], -to_double(s12_), -to_double(s23_))),
          inverse_determinant_(1.0 / determinant()) {}

    [[nodiscard]] Real determinant() const { return 2.0 * s12_ * s23_ * s13_; }

    template <class T>
    [[nodiscard, gnu::always_inline]] std::array<T, 4> solve(const std::array<T, 4>& r) const {
        const T t1 = s23_ * r[1];
        const T t2 = s13_ * r[2];
        const T t3 = s12_ * r[3];
        return {T{}, s23_ * inverse_determinant_ * (t2 + t3 - t1), s13_ * inverse_determinant_ * (t1 + t3 - t2),
                s12_ * inverse_determinant_ * (t1 + t2 - t3)};
    }

  private:
    /// Exact where the three cancel: the two largest then lie within a factor 2 of each other.
    static Real sum_largest_first(double x, double y, double z) {
        if (std::abs(z) > std::abs(x)) {
            std::swap(x, z);
        }
        if (std::abs(z) > std::abs(y)) {
            std::swap(y, z);
        }
        return Real(x) + y + z;
    }

    Real s12_;
    Real s23_;
    Real s13_;
    Real inverse_determinant_;
};

}  // namespace ewjets::loops
