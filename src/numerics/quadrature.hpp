#pragma once

#include <initializer_list>
#include <vector>

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// A point near which an integrand varies on a small scale, or has an integrable singularity.
struct Feature {
    double position;
    double scale;
};

/// Gauss-Legendre panels that shrink geometrically towards each feature.
class Quadrature {
  public:
    Quadrature(double lo, double hi, std::initializer_list<Feature> features);

    template <class Function>
    [[nodiscard]] double integrate(const Function& function) const {
        Vec sum(0.0);
        for (std::size_t i = 0; i < nodes_.size(); i += lane_count) {
            sum += Vec::load_unaligned(&weights_[i]) * function(Vec::load_unaligned(&nodes_[i]));
        }
        return xsimd::hadd(sum);
    }

  private:
    std::vector<double> nodes_;
    std::vector<double> weights_;
};

}  // namespace ewjets::inline EWJETS_UNIT
