#pragma once

#include <optional>
#include <vector>

namespace ewjets {

/// One of several independent integrals, whose variances add up in each of many figures.
struct Claim {
    double cost = 0;                ///< of a point
    double points = 0;              ///< at which the variances hold
    double least_points = 0;        ///< what it gets in any case
    std::vector<double> variances;  ///< by figure
    double convergence = 1;         ///< the variances fall as points^-convergence
};

struct Allocation {
    std::vector<double> points;     ///< by claim
    std::vector<double> variances;  ///< by figure, as expected with these points
};

/// The cheapest points that bring the error of every figure down to `precision`. With a `budget`, the points of that
/// total which are the cheapest for the precision they reach.
[[nodiscard]] Allocation allocate(const std::vector<Claim>& claims, double precision, std::optional<double> budget);

}  // namespace ewjets
