#include "integration/allocation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "integration/tune.hpp"
#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// A variance is taken to fall as points^-convergence: a little faster than with random points.
const double convergence = tune("CONV", 1.15);

/// The points that make the cost plus the priced variances least, whatever the claim's least_points.
double points_at_prices(const Claim& claim, const std::vector<double>& prices) {
    const double priced = std::inner_product(prices.begin(), prices.end(), claim.variances.begin(), 0.0);
    return claim.points * std::pow(priced / (claim.cost * claim.points), 1 / (1 + convergence));
}

Allocation allocation_at_prices(const std::vector<Claim>& claims, const std::vector<double>& prices) {
    Allocation allocation{{}, std::vector<double>(prices.size())};
    for (const Claim& claim : claims) {
        const double points = std::max(points_at_prices(claim, prices), claim.least_points);
        const double gain = std::pow(claim.points / points, convergence);
        for (std::size_t figure = 0; figure < prices.size(); ++figure) {
            allocation.variances[figure] += gain * claim.variances[figure];
        }
        allocation.points.push_back(points);
    }
    return allocation;
}

/// Equal prices, at which the claims would cost what they cost now. Zero if nothing has a variance.
std::vector<double> opening_prices(const std::vector<Claim>& claims) {
    std::vector<double> prices(claims.front().variances.size(), 1.0);
    double present_cost = 0;
    double cost = 0;
    for (const Claim& claim : claims) {
        present_cost += claim.cost * claim.points;
        cost += claim.cost * points_at_prices(claim, prices);
    }
    prices.assign(prices.size(), cost > 0 ? std::pow(present_cost / cost, 1 + convergence) : 0.0);
    return prices;
}

}  // namespace

// Each figure has a Lagrange multiplier, its price, which rises while the figure is among the worst.
Allocation allocate(const std::vector<Claim>& claims, double precision, std::optional<double> budget) {
    constexpr int balancing_steps = 24;
    constexpr int scaling_steps = 6;
    std::vector<double> prices = opening_prices(claims);
    Allocation allocation = allocation_at_prices(claims, prices);
    for (int step = 0; step < balancing_steps + scaling_steps && !prices.empty(); ++step) {
        const double worst = *std::max_element(allocation.variances.begin(), allocation.variances.end());
        if (worst <= 0) {
            break;
        }
        const double points = std::accumulate(allocation.points.begin(), allocation.points.end(), 0.0);
        const double growth = budget ? *budget / points : std::pow(worst / square(precision), 1 / convergence);
        const double rise = std::pow(std::clamp(growth, 1e-3, 1e3), 1 + convergence);
        for (std::size_t figure = 0; figure < prices.size(); ++figure) {
            prices[figure] *= step < balancing_steps ? rise * allocation.variances[figure] / worst : rise;
        }
        allocation = allocation_at_prices(claims, prices);
    }
    return allocation;
}

}  // namespace ewjets
