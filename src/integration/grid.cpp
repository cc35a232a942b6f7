#include "integration/grid.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "numerics/constants.hpp"

namespace ewjets {
namespace {

using IntervalValues = std::array<double, grid_intervals>;

/// No region's density falls below this along any axis, however empty it has looked so far.
constexpr double least_density = 0.1;

/// The root mean importance near each interval, averaged with a Gaussian whose `width` is in intervals.
IntervalValues smoothed_weights(std::span<const double> importances, std::span<const double> counts, double width) {
    IntervalValues kernel{};
    for (std::size_t distance = 0; distance < grid_intervals; ++distance) {
        kernel[distance] = std::exp(-std::min(square(static_cast<double>(distance) / width) / 2, 100.0));
    }
    IntervalValues weights{};
    for (std::size_t i = 0; i < grid_intervals; ++i) {
        double importance = 0;
        double count = 0;
        for (std::size_t j = 0; j < grid_intervals; ++j) {
            const double nearness = kernel[i > j ? i - j : j - i];
            importance += nearness * importances[j];
            count += nearness * counts[j];
        }
        weights[i] = std::sqrt(importance / count);
    }
    return weights;
}

/// Moves the edges so that each new interval holds the same part of the old intervals' shares.
void equalise(std::span<double> edges, const IntervalValues& shares) {
    const std::vector<double> old(edges.begin(), edges.end());
    const double each = std::accumulate(shares.begin(), shares.end(), 0.0) / grid_intervals;
    std::size_t interval = 0;
    double passed = 0;
    for (std::size_t edge = 1; edge < grid_intervals; ++edge) {
        const double wanted = each * static_cast<double>(edge);
        while (interval + 1 < grid_intervals && passed + shares[interval] < wanted) {
            passed += shares[interval++];
        }
        edges[edge] = std::lerp(old[interval], old[interval + 1], (wanted - passed) / shares[interval]);
    }
}

}  // namespace

Grid::Grid(std::size_t dimensions) : edges_(dimensions * edge_count) {
    for (std::size_t i = 0; i < edges_.size(); ++i) {
        edges_[i] = static_cast<double>(i % edge_count) / grid_intervals;
    }
}

Grid::Grid(std::vector<double> edges) : edges_(std::move(edges)) {
    bool valid = edges_.size() % edge_count == 0;
    for (std::size_t i = 0; valid && i < edges_.size(); ++i) {
        const std::size_t edge = i % edge_count;
        valid = edge == 0 ? edges_[i] == 0 : edges_[i] > edges_[i - 1] && (edge < grid_intervals || edges_[i] == 1);
    }
    if (!valid) {
        throw std::invalid_argument("the edges of a grid do not rise from 0 to 1");
    }
}

void Grid::refine(const Marginals& marginals) {
    const auto first_axis = marginals.importances.first(grid_intervals);
    const double total = std::accumulate(first_axis.begin(), first_axis.end(), 0.0);
    // A pass that a few points dominate says little: it is smoothed more, and moves the grid less.
    const double effective_points = square(total) / marginals.squares;
    if (!std::isfinite(effective_points) || total <= 0) {
        return;
    }
    const double width = std::max(0.5, 30 / std::sqrt(effective_points));
    const double trust = 0.9 * effective_points / (effective_points + 2);

    for (std::size_t dimension = 0; dimension < dimensions(); ++dimension) {
        const auto edges = std::span(edges_).subspan(dimension * edge_count, edge_count);
        const std::size_t first = dimension * grid_intervals;
        IntervalValues shares = smoothed_weights(marginals.importances.subspan(first, grid_intervals),
                                                 marginals.counts.subspan(first, grid_intervals), width);
        const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
        for (std::size_t i = 0; i < grid_intervals; ++i) {
            const double share = std::lerp(1.0 / grid_intervals, shares[i] / sum, trust);
            shares[i] = std::max(share, least_density * (edges[i + 1] - edges[i]));
        }
        equalise(edges, shares);
    }
}

}  // namespace ewjets
