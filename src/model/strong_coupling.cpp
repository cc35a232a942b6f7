#include "model/strong_coupling.hpp"

#include <cmath>

#include "model/model.hpp"
#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// Of ln(mu^2 / Lambda^2); alpha_s is about 1.6 there.
constexpr double smallest_logarithm = 1.0;

double two_loop_coupling(double logarithm, int flavours) {
    const double b0 = 11 - 2.0 * flavours / 3;
    const double b1 = 102 - 38.0 * flavours / 3;
    return 4 * pi / (b0 * logarithm) * (1 - b1 * std::log(logarithm) / (b0 * b0 * logarithm));
}

/// By bisection: the coupling falls with the logarithm.
double lambda_for(double coupling, double scale, int flavours) {
    double low = smallest_logarithm;
    double high = 1000;
    for (int step = 0; step < 64; ++step) {
        const double middle = (low + high) / 2;
        (two_loop_coupling(middle, flavours) > coupling ? low : high) = middle;
    }
    return scale * std::exp(-low / 2);
}

std::optional<double> coupling_at(double scale, double lambda, int flavours) {
    const double logarithm = 2 * std::log(scale / lambda);
    if (!(logarithm >= smallest_logarithm)) {
        return std::nullopt;
    }
    return two_loop_coupling(logarithm, flavours);
}

}  // namespace

StrongCoupling::StrongCoupling(const ModelInputs& inputs)
    : top_mass_(inputs.top_mass), lambda_5_(lambda_for(inputs.alpha_s_mz, Model(inputs).z_mass, 5)) {}

std::optional<double> StrongCoupling::five_flavours(double scale) const { return coupling_at(scale, lambda_5_, 5); }

std::optional<double> StrongCoupling::with_top(double scale) const {
    if (scale <= top_mass_) {
        return five_flavours(scale);
    }
    const auto at_threshold = five_flavours(top_mass_);
    return at_threshold ? coupling_at(scale, lambda_for(*at_threshold, top_mass_, 6), 6) : std::nullopt;
}

}  // namespace ewjets
