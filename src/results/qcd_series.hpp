#pragma once

#include <vector>

#include "results/expansion.hpp"

namespace ewjets {

/// The QCD series of a bin over sigma_had, with five flavours: arXiv:1003.0986, eq. `QCDycoeff`.
class QcdSeries {
  public:
    /// The coefficients over sigma_0 at mu = sqrt(s). The series ends before the first that is missing.
    QcdSeries(const Linearised& a, const Quantity& b, const Quantity& c, const Quantity& k1);

    /// The sums up to LO, NLO and NNLO, as far as they are known. `coupling` is alpha_s(mu) / (2 pi), and `scale` is
    /// mu / sqrt(s).
    [[nodiscard]] std::vector<Linearised> partial_sums(double coupling, double scale) const;

  private:
    std::vector<Linearised> normalised_;
};

}  // namespace ewjets
