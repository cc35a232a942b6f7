#pragma once

#include "model/model.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// (1 + x^2) / (1 - x). Here and below `loss` is 1 - x, which keeps its digits for soft photons.
[[nodiscard]] inline Vec splitting(const Vec& loss) { return (1.0 + square(1.0 - loss)) / loss; }

/// The electron's leading-log structure function to O(alpha^3), eq. `structure_function`, at Q^2 = s:
/// soft_norm * soft_power * loss^(soft_power - 1) + regular(loss).
class StructureFunction {
  public:
    StructureFunction(const Model& model, double s);

    [[nodiscard]] Vec regular(const Vec& loss) const;

    /// Its O(alpha) term, a plus distribution.
    [[nodiscard]] Vec first_order(const Vec& loss) const { return 0.25 * beta * splitting(loss); }

    double beta;
    double soft_power;  ///< beta / 2
    double soft_norm;
};

}  // namespace ewjets::inline EWJETS_UNIT
