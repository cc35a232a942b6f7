#pragma once

#include <array>
#include <utility>

#include "analysis/bin_finder.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Loads lane by lane: on many processors a gather instruction is slower.
template <std::size_t... Lane>
[[nodiscard]] inline Vec look_up(const std::vector<double>& table, const std::array<std::uint64_t, lane_count>& index,
                                 std::index_sequence<Lane...> /*lanes*/) {
    using Lanes = double __attribute__((vector_size(sizeof(Vec))));
    return std::bit_cast<Vec>(Lanes{table[index[Lane]]...});
}

/// BinFinder's position of each lane.
[[nodiscard]] inline Vec bin_positions(const BinFinder& finder, const Vec& values) {
    const std::vector<double>& edges = finder.edges();
    if (edges.size() <= 4 * lane_count) {  // then counting beats looking up
        Vec even(0.0);
        Vec odd(0.0);
        for (std::size_t i = 0; i + 1 < edges.size(); i += 2) {
            even += where(values >= Vec(edges[i]), Vec(1.0));
            odd += where(values >= Vec(edges[i + 1]), Vec(1.0));
        }
        return min(even + odd, Vec(static_cast<double>(edges.size() - 1)));
    }
    const BinFinder::Cells& cells = finder.cells();
    if (cells.crowded) [[unlikely]] {
        Vec positions(0.0);
        for (std::size_t index = 0; index < lane_count; ++index) {
            set_lane(positions, index, finder(lane(values, index)));
        }
        return positions;
    }
    const Vec clamped = select(values > Vec(cells.lowest), min(values, Vec(cells.highest)), Vec(cells.lowest));
    using IndexVec = xsimd::batch<std::uint64_t>;
    std::array<std::uint64_t, lane_count> cell;
    ((std::bit_cast<IndexVec>(clamped - cells.origin) >> cells.shift) - cells.first_key).store_unaligned(cell.data());

    constexpr auto lanes = std::make_index_sequence<lane_count>();
    return look_up(cells.first_position, cell, lanes) +
           where(clamped >= look_up(cells.next_edge, cell, lanes), Vec(1.0));
}

}  // namespace ewjets::inline EWJETS_UNIT
