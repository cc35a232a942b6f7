#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "integration/grid.hpp"
#include "integration/integrand.hpp"

namespace ewjets {

/// The same stretch of points in each replica of one term. The stretch of one replica is a task: one thread sums it
/// from zero, and the tasks are added up in a fixed order. So no digit depends on who does which task.
struct Slice {
    std::size_t term = 0;
    std::uint32_t pass = 0;
    std::size_t replicas = 0;
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    Grid grid;
    std::vector<double> scales;  ///< of an ImportanceRequest; empty unless the pass trains the grid
};

/// Where the outcome of a task lies in its record, a row of numbers that can be sent between processes as it is.
struct RecordLayout {
    RecordLayout(const IntegrandShape& shape, const Slice& slice)
        : entries(shape.component_count * shape.slot_count),
          intervals(slice.scales.empty() ? 0 : shape.dimensions * grid_intervals) {}

    static constexpr std::size_t finished = 0;  ///< 0 if the task was given up; the rest is then undefined
    static constexpr std::size_t non_finite = 1;
    static constexpr std::size_t rescued = 2;
    static constexpr std::size_t nanoseconds = 3;
    static constexpr std::size_t importance_squares = 4;
    static constexpr std::size_t sums = 5;
    [[nodiscard]] std::size_t squares() const { return sums + entries; }
    [[nodiscard]] std::size_t largest() const { return sums + 2 * entries; }
    [[nodiscard]] std::size_t importances() const { return sums + 3 * entries; }
    [[nodiscard]] std::size_t counts() const { return importances() + intervals; }
    [[nodiscard]] std::size_t size() const { return counts() + intervals; }

    std::size_t entries;
    std::size_t intervals;
};

}  // namespace ewjets
