#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace ewjets {

/// A power of two, so that Sobol points fill the intervals evenly.
inline constexpr unsigned grid_bits = 6;
inline constexpr std::size_t grid_intervals = std::size_t{1} << grid_bits;

/// What a training pass has seen of the points' importances.
struct Marginals {
    std::span<const double> importances;  ///< sums, indexed [dimension * grid_intervals + interval]
    std::span<const double> counts;       ///< of points, indexed alike
    double squares = 0;                   ///< the sum of the squared importances
};

/// The VEGAS map of the unit cube (Lepage, J. Comput. Phys. 27 (1978) 192): along each axis, every interval
/// gets the same share of the points.
class Grid {
  public:
    static constexpr std::size_t edge_count = grid_intervals + 1;

    /// Uniform.
    explicit Grid(std::size_t dimensions = 0);

    /// Throws std::invalid_argument unless each axis rises from 0 to 1.
    explicit Grid(std::vector<double> edges);

    [[nodiscard]] std::size_t dimensions() const { return edges_.size() / edge_count; }
    /// Indexed [dimension * edge_count + edge].
    [[nodiscard]] const std::vector<double>& edges() const { return edges_; }

    /// Moves toward the density of least variance, as far as the statistics of the pass warrant.
    void refine(const Marginals& marginals);

  private:
    std::vector<double> edges_;
};

}  // namespace ewjets
