#pragma once

#include <vector>

#include "results/linearised.hpp"
#include "results/result_data.hpp"

namespace ewjets {

/// The coefficients that the terms of a result add up to, in nb, and the variance of any function of them.
/// It refers to the terms, which must outlive it.
class Integrals {
  public:
    explicit Integrals(const std::vector<Term>& terms);

    /// `bin` counts through all histograms, and does not matter for the hadronic cross section.
    [[nodiscard]] Linearised coefficient(Target target, Coefficient which, std::size_t bin = 0) const;

    /// What one term adds to the variance of a function of that bin's coefficients.
    [[nodiscard]] double variance_from(std::size_t term, const Linearised& function, std::size_t bin) const;
    [[nodiscard]] double variance(const Linearised& function, std::size_t bin) const;

    [[nodiscard]] const Moments& moments(std::size_t term) const { return moments_[term]; }

  private:
    const std::vector<Term>& terms_;
    std::vector<Moments> moments_;
};

}  // namespace ewjets
