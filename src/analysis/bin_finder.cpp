#include "analysis/bin_finder.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ewjets {

BinFinder::BinFinder(const std::vector<double>& edges) : edges_(edges), cells_{0.0, edges.back(), 0.0} {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    cells_.lowest = std::nextafter(edges.front(), -infinity);
    cells_.origin = cells_.lowest - (edges[1] - edges[0]);
    const std::uint64_t most_cells = 16 * edges.size();
    while (cells_.key(cells_.highest) - cells_.key(cells_.lowest) >= most_cells) {
        ++cells_.shift;
    }
    cells_.first_key = cells_.key(cells_.lowest);
    edges_.push_back(infinity);

    // A cell starts after every edge of an earlier cell. Keys never fall as values rise, so this is exact.
    std::size_t position = 0;
    for (std::uint64_t cell = cells_.first_key; cell <= cells_.key(cells_.highest); ++cell) {
        cells_.first_position.push_back(static_cast<double>(position));
        cells_.next_edge.push_back(edges_[position]);
        const std::size_t first = position;
        while (position < edges.size() && cells_.key(edges[position]) <= cell) {
            ++position;
        }
        cells_.crowded = cells_.crowded || position > first + 1;
    }
}

std::uint32_t BinFinder::operator()(double value) const {
    const double clamped = value > cells_.lowest ? std::min(value, cells_.highest) : cells_.lowest;
    auto position = static_cast<std::uint32_t>(cells_.first_position[cells_.key(clamped) - cells_.first_key]);
    while (clamped >= edges_[position]) {
        ++position;
    }
    return position;
}

}  // namespace ewjets
