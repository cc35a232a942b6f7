#include "infrared/structure_function.hpp"

#include <cmath>

#include "numerics/dilog.hpp"

namespace ewjets::inline EWJETS_UNIT {

StructureFunction::StructureFunction(const Model& model, double s)
    : beta(2 * model.alpha_0 / pi * (std::log(s / square(model.inputs.electron_mass)) - 1.0)),
      soft_power(0.5 * beta),
      soft_norm(std::exp(soft_power * (0.75 - std::numbers::egamma)) / std::tgamma(1.0 + soft_power)) {}

Vec StructureFunction::regular(const Vec& loss) const {
    const Vec x = 1.0 - loss;
    const Vec log_x = xsimd::log1p(-loss);
    const Vec log_loss = xsimd::log(loss);
    const Vec log_x_over_loss = log_x / loss;

    const Vec second = (1.0 + 3.0 * square(x)) * log_x_over_loss + 4.0 * (1.0 + x) * log_loss + 5.0 + x;
    const Vec third = (1.0 + x) * (6.0 * dilog(x) + 12.0 * square(log_loss) - 3 * pi_squared) +
                      log_x_over_loss * (1.5 * (1.0 + x * (8.0 + 3.0 * x)) + 12.0 * (1.0 + square(x)) * log_loss -
                                         0.5 * (1.0 + 7.0 * square(x)) * log_x) +
                      6.0 * (x + 5.0) * log_loss + 0.25 * (39.0 + 15.0 * x);
    return -beta * ((1.0 + x) / 4.0 + beta * (second / 32.0 + beta * third / 384.0));
}

}  // namespace ewjets::inline EWJETS_UNIT
