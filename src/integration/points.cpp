#include "integration/points.hpp"

#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(void fill_axis(const SobolAxis& axis, const double* edges, std::uint64_t first,
                                            std::size_t size, double* coordinates, std::uint32_t* intervals,
                                            double* jacobians))

PointBlock make_points(const std::vector<SobolAxis>& axes, const Grid& grid, std::uint64_t first, std::size_t size,
                       PointBuffer& buffer, VectorUnit unit) {
    buffer.jacobians.fill(1.0);
    for (std::size_t dimension = 0; dimension < axes.size(); ++dimension) {
        const auto fill = EWJETS_ON_UNIT(unit, fill_axis);
        fill(axes[dimension], &grid.edges()[dimension * Grid::edge_count], first, size,
             &buffer.coordinates[dimension * size], &buffer.intervals[dimension * size], buffer.jacobians.data());
    }
    return {size, std::span(buffer.coordinates).first(axes.size() * size), std::span(buffer.jacobians).first(size)};
}

}  // namespace ewjets
