#include "io/data/spelling.hpp"

#include <fmt/core.h>

#include <cmath>

#include "io/text/numbers.hpp"

namespace ewjets {
namespace {

double without_rounding_noise(double value) { return parse_number(fmt::format("{:.9e}", value)).value_or(value); }

}  // namespace

std::vector<std::string> axis_names() {
    return {"plain", "one-minus", "sqrt", "ln", "minus-ln", "log10", "moments", "sqrt-moments"};
}

bool Spelling::is_rate() const {
    return observable == Observable::r2 || observable == Observable::r3 || observable == Observable::r4;
}

double Spelling::to_ours(double x) const {
    x = without_rounding_noise(x);
    switch (axis) {
        case Axis::one_minus:
            return without_rounding_noise(1 - x);
        case Axis::sqrt:
            return without_rounding_noise(x * std::abs(x));
        case Axis::ln:
            return without_rounding_noise(std::exp(x));
        case Axis::minus_ln:
            return without_rounding_noise(std::exp(-x));
        case Axis::log10:
            return without_rounding_noise(std::pow(10.0, x));
        case Axis::sqrt_moments:
            return x / 2;
        default:
            return x;
    }
}

bool Spelling::fits(const Histogram& histogram) const {
    if (histogram.observable != observable || is_moments() == histogram.moments.empty()) {
        return false;
    }
    const bool clusters = is_rate() || observable == Observable::y23;
    return !clusters || histogram.algorithm == algorithm;
}

Spelling spelling_of(const Histogram& histogram) {
    return {histogram.observable, histogram.moments.empty() ? Axis::plain : Axis::moments, histogram.algorithm};
}

std::string EnergyRange::text() const {
    return lo == hi ? fmt::format("{:g} GeV", lo) : fmt::format("{:g} to {:g} GeV", lo, hi);
}

}  // namespace ewjets
