#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "integration/grid.hpp"
#include "integration/integrand.hpp"
#include "integration/sobol.hpp"
#include "numerics/vector_unit.hpp"

namespace ewjets {

/// A replica has at most this many points.
inline constexpr std::uint64_t longest_replica = std::uint64_t{1} << sobol_bits;

/// The storage behind a PointBlock.
struct PointBuffer {
    explicit PointBuffer(std::size_t dimensions)
        : coordinates(dimensions * max_block_size), intervals(dimensions * max_block_size) {}

    std::vector<double> coordinates;
    std::vector<std::uint32_t> intervals;  ///< of the grid, indexed like the coordinates
    std::array<double, max_block_size> jacobians{};
};

/// The points from `first` on of a scrambled Sobol sequence, mapped by a grid.
/// `first` and `size` are multiples of block_granularity.
[[nodiscard]] PointBlock make_points(const std::vector<SobolAxis>& axes, const Grid& grid, std::uint64_t first,
                                     std::size_t size, PointBuffer& buffer, VectorUnit unit);

}  // namespace ewjets
