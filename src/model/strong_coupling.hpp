#pragma once

#include <optional>

#include "ewjets/setup.hpp"

namespace ewjets {

/// The two-loop running alpha_s in the MS-bar scheme, expanded in 1 / ln(mu^2 / Lambda^2). Scales are in GeV.
/// `alpha_s_mz` holds at the pole mass of the Z.
/// A value is empty at a scale so near to Lambda that the expansion has no meaning.
class StrongCoupling {
  public:
    explicit StrongCoupling(const ModelInputs& inputs);

    /// At every scale: the coupling that belongs to QCD coefficients with five massless quarks.
    [[nodiscard]] std::optional<double> five_flavours(double scale) const;

    /// With six flavours above the top mass, where it is continuous: the coupling of arXiv:1003.0986, section 5.2.
    [[nodiscard]] std::optional<double> with_top(double scale) const;

  private:
    double top_mass_;
    double lambda_5_;
};

}  // namespace ewjets
