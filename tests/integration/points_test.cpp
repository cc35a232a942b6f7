#include "integration/points.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

namespace ewjets {
namespace {

/// Indexed [dimension][point]; the Jacobians come last.
std::vector<std::vector<double>> draw(const Grid& grid, const Stream& stream, std::size_t count, std::size_t block_size,
                                      VectorUnit unit = preferred_vector_unit()) {
    std::vector<SobolAxis> axes = sobol_axes(grid.dimensions());
    scramble(axes, stream);
    PointBuffer buffer(axes.size());
    std::vector<std::vector<double>> columns(axes.size() + 1);
    for (std::size_t first = 0; first < count; first += block_size) {
        const PointBlock block = make_points(axes, grid, first, block_size, buffer, unit);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const auto values =
                column < axes.size() ? block.coordinates.subspan(column * block_size, block_size) : block.jacobians;
            columns[column].insert(columns[column].end(), values.begin(), values.end());
        }
    }
    return columns;
}

TEST(Points, DirectionsAreThoseOfJoeAndKuo) {
    // 1024 times the 1000th point of boost::random::sobol, which has its own recurrence and Gray-code order.
    const std::vector<unsigned> expected{225, 99, 531, 693, 287, 929, 47, 921, 513, 71, 87, 261};
    const std::vector<SobolAxis> axes = sobol_axes(expected.size());
    for (std::size_t dimension = 0; dimension < axes.size(); ++dimension) {
        std::uint32_t word = 0;
        for (unsigned bit = 0; bit < 10; ++bit) {
            word ^= ((1000U ^ 500U) >> bit & 1U) * axes[dimension].directions[bit];
        }
        unsigned digits = 0;
        for (unsigned bit = 0; bit < 10; ++bit) {
            digits = 2 * digits + (word >> bit & 1U);
        }
        EXPECT_EQ(digits, expected[dimension]) << dimension;
    }
}

TEST(Points, ScrambledPointsFillEveryBoxOfANet) {
    const auto points = draw(Grid(10), {.seed = 7}, 1024, 256);
    for (int columns = 1; columns <= 1024; columns *= 2) {
        std::set<std::pair<int, int>> boxes;
        for (std::size_t i = 0; i < 1024; ++i) {
            boxes.emplace(points[0][i] * columns, points[1][i] * 1024 / columns);
        }
        EXPECT_EQ(boxes.size(), 1024U) << columns;
    }
}

TEST(Points, DependNeitherOnBlocksNorOnTheVectorUnit) {
    for (const VectorUnit unit : usable_vector_units()) {
        EXPECT_EQ(draw(Grid(3), {.seed = 7}, 768, 24, unit), draw(Grid(3), {.seed = 7}, 768, 256));
    }
}

TEST(Points, NeighbouringStreamsAreUniformAndUncorrelated) {
    constexpr int count = 2000;
    double mean = 0;
    std::array<double, 4> products{};
    for (std::uint64_t seed = 0; seed < count; ++seed) {
        const auto first_point = [](const Stream& stream) { return draw(Grid(1), stream, 8, 8)[0][0] - 0.5; };
        const double x = first_point({seed, 0, 0, 0});
        const std::array<Stream, 4> neighbours{
            {{seed + 1, 0, 0, 0}, {seed, 1, 0, 0}, {seed, 0, 1, 0}, {seed, 0, 0, 1}}};
        mean += x / count;
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            products[i] += x * first_point(neighbours[i]) / count;
        }
    }
    EXPECT_NEAR(mean, 0, 4 / std::sqrt(12.0 * count));  // four standard deviations
    for (const double product : products) {
        EXPECT_NEAR(product, 0, 4 / (12 * std::sqrt(count)));
    }
}

TEST(Grid, LearnsAPeakAndKeepsTheIntegral) {
    const auto peak = [](double x) { return 0.01 / (1e-4 + (x - 0.3) * (x - 0.3)); };
    const double integral = std::atan(70.0) + std::atan(30.0);
    constexpr std::size_t count = 4096;
    Grid grid(1);
    std::vector<double> spreads;
    for (std::uint32_t pass = 0; pass < 5; ++pass) {
        const auto points = draw(grid, {.pass = pass}, count, 256);
        std::vector<double> importances(grid_intervals);
        const std::vector<double> counts(grid_intervals, 1.0 * count / grid_intervals);
        double mean = 0;
        double mean_square = 0;
        double squares = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const double weight = peak(points[0][i]) * points[1][i];
            const auto above = std::upper_bound(grid.edges().begin(), grid.edges().end(), points[0][i]);
            importances[above - grid.edges().begin() - 1] += weight * weight;
            mean += weight / count;
            mean_square += weight * weight / count;
            squares += std::pow(weight, 4);
        }
        EXPECT_NEAR(mean, integral, 1e-3 * integral);
        spreads.push_back(std::sqrt(mean_square - mean * mean) / mean);
        grid.refine({importances, counts, squares});
    }
    EXPECT_GT(spreads.front(), 3.5);
    EXPECT_LT(spreads.back(), 0.5);
}

TEST(Grid, StaysAsItIsWithoutAnyWeight) {
    Grid grid(1);
    grid.refine({std::vector<double>(grid_intervals), std::vector<double>(grid_intervals, 1.0), 0});
    EXPECT_EQ(grid.edges(), Grid(1).edges());
}

}  // namespace
}  // namespace ewjets
