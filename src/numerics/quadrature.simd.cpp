#include "numerics/quadrature.hpp"

#include <algorithm>
#include <array>

namespace ewjets::inline EWJETS_UNIT {

Quadrature::Quadrature(double lo, double hi, std::initializer_list<Feature> features) {
    // The positive half of the eight-point rule on (-1, 1).
    constexpr std::array<double, 4> nodes = {0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                             0.9602898564975363};
    constexpr std::array<double, 4> weights = {0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                               0.1012285362903763};
    constexpr double growth = 3.0;

    std::vector<double> limits = {lo, hi};
    for (const Feature& feature : features) {
        double distance = feature.scale;
        while (feature.position - distance > lo || feature.position + distance < hi) {
            limits.push_back(std::clamp(feature.position - distance, lo, hi));
            limits.push_back(std::clamp(feature.position + distance, lo, hi));
            distance *= growth;
        }
    }
    std::sort(limits.begin(), limits.end());
    limits.erase(std::unique(limits.begin(), limits.end()), limits.end());

    for (std::size_t panel = 0; panel + 1 < limits.size(); ++panel) {
        const double middle = 0.5 * (limits[panel + 1] + limits[panel]);
        const double half = 0.5 * (limits[panel + 1] - limits[panel]);
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            nodes_.insert(nodes_.end(), {middle - half * nodes[i], middle + half * nodes[i]});
            weights_.insert(weights_.end(), 2, half * weights[i]);
        }
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
