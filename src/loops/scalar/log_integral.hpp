#pragma once

#include <array>
#include <cstddef>

#include "loops/scalar/dilog_sum.hpp"
#include "loops/scalar/logged.hpp"

// With a light-like leg, triangles and boxes come down to one integral over a ratio t of Feynman parameters:
// a sum of logarithms over a quadratic, from 0 to infinity. The logarithms are those of "bubble polynomials"
//
//     P(t; p, a, b) = a t^2 + (a + b - p) t + b - i0,
//
// the denominators of two-point functions with squared masses a and b. See docs/integrals.md.

namespace ewjets::loops {

/// r1 and r2 in P = a (t + r1)(t + r2), for two heavy masses. For t >= 0, ln P = ln a + ln(t + r1) + ln(t + r2).
template <class Real>
[[nodiscard]] std::array<Logged<Real>, 2> bubble_roots(const Real& p, const Mass<Real>& a, const Mass<Real>& b);

/// An integral whose denominator may vanish with its numerator. The numerator, beside the terms that were summed
/// for it, tells how many digits are left.
template <class Real>
struct Fraction {
    Integral<Real> numerator;
    Complex<Real> denominator;
    double size_of_terms = 1.0;
    bool pinched = false;  ///< a pole and a root nearly meet across the path, which costs digits too
};

/// N(t) = constant + sum of weight ln(t + root), with at most eight roots.
template <class Real>
class LogSum {
  public:
    /// Adds weight ln P(t; p, a, b). Regulator masses count as zero.
    void add_bubble(int weight, const Real& p, const Mass<Real>& a, const Mass<Real>& b);
    /// Adds weight ln(t + root).
    void add_root(int weight, const Logged<Real>& root);
    void add_constant(const Complex<Real>& constant) { constant_ += constant; }

    /// The integral of sign N(t) / (t + pole) from 0 to T, without the powers of ln T. Adds the dilogarithms to
    /// `dilogs` and returns the rest.
    [[nodiscard]] Complex<Real> over_linear(double sign, const Logged<Real>& pole, DilogSum<Real>& dilogs) const;

    /// The integral of N(t) / P(t; p, a, b) from 0 to infinity, for any complex a and b. Where a or b is zero,
    /// N must vanish at that end.
    [[nodiscard]] Fraction<Real> over_quadratic(const Real& p, const Complex<Real>& a, const Complex<Real>& b) const;

  private:
    /// The same integral with the pole at 0, where N must vanish. It has no dilogarithm.
    [[nodiscard]] Complex<Real> over_t() const;

    [[nodiscard]] bool pinches(const Logged<Real>& pole) const;

    struct Term {
        Logged<Real> root;
        int weight = 0;
    };
    std::array<Term, 8> terms_;
    std::size_t size_ = 0;
    int weight_of_log_t_ = 0;
    Complex<Real> constant_;
};

}  // namespace ewjets::loops
