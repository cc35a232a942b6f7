#include "analysis/bin_finder.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ewjets {

BinFinder::BinFinder(const std::vector<double>& edges)
    : edges_(edges),
      lowest_(std::nextafter(edges.front(), -std::numeric_limits<double>::infinity())),
      highest_(edges.back()),
      origin_(lowest_ - (edges[1] - edges[0])) {
    const std::uint64_t most_cells = 16 * edges.size();
    while (key(highest_) - key(lowest_) >= most_cells) {
        ++shift_;
    }
    first_key_ = key(lowest_);

    // A cell starts after every edge of an earlier cell. Keys never fall as values rise, so this is exact.
    for (std::uint64_t cell = first_key_; cell <= key(highest_); ++cell) {
        const auto first = std::ranges::partition_point(edges, [&](double edge) { return key(edge) < cell; });
        first_position_.push_back(static_cast<std::uint32_t>(first - edges.begin()));
    }
    edges_.push_back(std::numeric_limits<double>::infinity());
}

}  // namespace ewjets
