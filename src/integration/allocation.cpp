#include "integration/allocation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "integration/arrays.hpp"
#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// Only steers the search for the prices; the answer does not depend on it.
constexpr double typical_convergence = 1.2;

/// The points that make the cost plus the priced variances least, whatever the claim's least_points.
double points_at_prices(const Claim& claim, const std::vector<double>& prices) {
    const double priced = std::transform_reduce(prices.begin(), prices.end(), claim.variances.begin(), 0.0);
    return claim.points *
           std::pow(claim.convergence * priced / (claim.cost * claim.points), 1 / (1 + claim.convergence));
}

Allocation allocation_of(const std::vector<Claim>& claims, std::vector<double> points) {
    std::vector<double> variances(claims.front().variances.size());
    for (std::size_t index = 0; index < claims.size(); ++index) {
        const Claim& claim = claims[index];
        const double gain = std::pow(claim.points / points[index], claim.convergence);
        add_scaled(variances, gain, claim.variances.data());
    }
    return {std::move(points), std::move(variances)};
}

Allocation allocation_at_prices(const std::vector<Claim>& claims, const std::vector<double>& prices) {
    std::vector<double> points;
    points.reserve(claims.size());
    for (const Claim& claim : claims) {
        points.push_back(std::max(points_at_prices(claim, prices), claim.least_points));
    }
    return allocation_of(claims, std::move(points));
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
    prices.assign(prices.size(), cost > 0 ? std::pow(present_cost / cost, 1 + typical_convergence) : 0.0);
    return prices;
}

/// Leaves out the figures that no allocation can make the worst. The worst variance is at least any claim's largest,
/// so a figure whose shares of those add up to less than one stays below it.
std::vector<Claim> without_harmless_figures(std::vector<Claim> claims) {
    std::vector<double> shares(claims.front().variances.size());
    for (const Claim& claim : claims) {
        const double largest = std::accumulate(claim.variances.begin(), claim.variances.end(), 0.0,
                                               [](double x, double y) { return std::max(x, y); });
        for (std::size_t figure = 0; figure < shares.size() && largest > 0; ++figure) {
            shares[figure] += claim.variances[figure] / largest;
        }
    }
    for (Claim& claim : claims) {
        std::size_t kept = 0;
        for (std::size_t figure = 0; figure < shares.size(); ++figure) {
            if (shares[figure] >= 1) {
                claim.variances[kept++] = claim.variances[figure];
            }
        }
        claim.variances.resize(kept);
    }
    return claims;
}

/// Each figure has a Lagrange multiplier, its price, which rises while the figure is among the worst.
std::vector<double> best_points(const std::vector<Claim>& claims, double precision, std::optional<double> budget) {
    constexpr int balancing_steps = 14;
    constexpr int scaling_steps = 4;
    std::vector<double> prices = opening_prices(claims);
    Allocation allocation = allocation_at_prices(claims, prices);
    for (int step = 0; step < balancing_steps + scaling_steps && !prices.empty(); ++step) {
        const double worst = *std::max_element(allocation.variances.begin(), allocation.variances.end());
        if (worst <= 0) {
            break;
        }
        const double points = std::accumulate(allocation.points.begin(), allocation.points.end(), 0.0);
        const double growth = budget ? *budget / points : std::pow(worst / square(precision), 1 / typical_convergence);
        const double rise = std::pow(std::clamp(growth, 1e-3, 1e3), 1 + typical_convergence);
        for (std::size_t figure = 0; figure < prices.size(); ++figure) {
            prices[figure] *= step < balancing_steps ? rise * allocation.variances[figure] / worst : rise;
        }
        allocation = allocation_at_prices(claims, prices);
    }
    return allocation.points;
}

}  // namespace

Allocation allocate(const std::vector<Claim>& claims, double precision, std::optional<double> budget) {
    return allocation_of(claims, best_points(without_harmless_figures(claims), precision, budget));
}

}  // namespace ewjets
