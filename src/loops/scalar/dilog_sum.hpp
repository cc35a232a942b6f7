#pragma once

#include <cassert>

#include "loops/scalar/dilog_batch.hpp"
#include "loops/scalar/logged.hpp"

namespace ewjets::loops {

/// A sum of at most 16 terms weight Li2(1 - a/b), each continued to the sheet on which ln(a/b) = a.log - b.log.
/// The error of a term is absolute: a few roundings of the larger of 1 and ln^2(a/b).
template <class Real>
class DilogSum;

/// Collects the terms, to evaluate them together on the vector unit.
template <>
class DilogSum<double> {
  public:
    void add(double weight, const Logged<double>& a, const Logged<double>& b) {
        const std::size_t k = batch_.size++;
        assert(k < batch_.weight.size());
        batch_.weight[k] = weight;
        batch_.a_re[k] = a.value.re;
        batch_.a_im[k] = a.value.im;
        batch_.b_re[k] = b.value.re;
        batch_.b_im[k] = b.value.im;
        batch_.l_re[k] = a.log.re - b.log.re;
        batch_.l_im[k] = a.log.im - b.log.im;
    }
    [[nodiscard]] Complex<double> total() const;

  private:
    DilogBatch batch_;
};

template <>
class DilogSum<Quad> {
  public:
    void add(double weight, const Logged<Quad>& a, const Logged<Quad>& b);
    [[nodiscard]] Complex<Quad> total() const { return total_; }

  private:
    Complex<Quad> total_;
};

}  // namespace ewjets::loops
