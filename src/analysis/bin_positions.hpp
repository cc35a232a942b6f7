#pragma once

#include "analysis/bin_finder.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

using IndexVec = xsimd::batch<std::uint64_t>;

/// table[index] in each lane. xsimd has this only from version 9 on.
[[nodiscard]] inline Vec gather(const double* table, const IndexVec& index) {
#if defined(__AVX512F__)
    return _mm512_mask_i64gather_pd(_mm512_setzero_pd(), 0xff, index, table, sizeof(double));
#elif defined(__AVX2__)
    return _mm256_i64gather_pd(table, index, sizeof(double));
#else
    std::array<std::uint64_t, lane_count> indices{};
    index.store_unaligned(indices.data());
    std::array<double, lane_count> values{};
    for (std::size_t i = 0; i < lane_count; ++i) {
        values[i] = table[indices[i]];
    }
    return Vec::load_unaligned(values.data());
#endif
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
    const IndexVec cell = (std::bit_cast<IndexVec>(clamped - cells.origin) >> cells.shift) - cells.first_key;
    return gather(cells.first_position.data(), cell) + where(clamped >= gather(cells.next_edge.data(), cell), Vec(1.0));
}

}  // namespace ewjets::inline EWJETS_UNIT
