#include "results/integrals.hpp"

#include <algorithm>

namespace ewjets {

Integrals::Integrals(const std::vector<Term>& terms) : terms_(terms) {
    for (const Term& term : terms) {
        moments_.emplace_back(term.sample);
    }
}

Linearised Integrals::coefficient(Target target, Coefficient which, std::size_t bin) const {
    double sum = 0;
    for (std::size_t index = 0; index < terms_.size(); ++index) {
        const Term& term = terms_[index];
        for (std::size_t component = 0; term.target == target && component < term.coefficients.size(); ++component) {
            if (term.coefficients[component] == which) {
                sum += moments_[index].mean(component, target == Target::bins ? bin : 0);
            }
        }
    }
    return {sum, Linearised::index(target, which)};
}

double Integrals::variance_from(std::size_t term, const Linearised& function, std::size_t bin) const {
    const Target target = terms_[term].target;
    const std::vector<Coefficient>& coefficients = terms_[term].coefficients;
    const auto slope = [&](std::size_t i) { return function.slopes[Linearised::index(target, coefficients[i])]; };
    double sum = 0;
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        for (std::size_t j = 0; slope(i) != 0 && j < coefficients.size(); ++j) {
            sum += slope(i) * moments_[term].covariance(i, j, target == Target::bins ? bin : 0) * slope(j);
        }
    }
    return std::max(sum, 0.0);  // fully correlated components can cancel to a rounding error
}

double Integrals::variance(const Linearised& function, std::size_t bin) const {
    double sum = 0;
    for (std::size_t term = 0; term < terms_.size(); ++term) {
        sum += variance_from(term, function, bin);
    }
    return sum;
}

}  // namespace ewjets
