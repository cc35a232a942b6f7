#pragma once

#include <algorithm>

#include "integration/integrand.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Sums for a slot that nearly every event enters, kept apart for each lane.
struct LaneSums {
    Vec sum = Vec(0.0);
    Vec squares = Vec(0.0);
    Vec largest = Vec(0.0);

    void add(const Vec& weight) { *this = {sum + weight, squares + square(weight), max(largest, square(weight))}; }

    void move_to(Tally& tally, std::size_t entry) {
        tally.sums[entry] += xsimd::hadd(sum);
        tally.squares[entry] += xsimd::hadd(squares);
        if (xsimd::any(largest > Vec(tally.largest[entry]))) {
            std::array<double, lane_count> lanes{};
            largest.store_unaligned(lanes.data());
            tally.largest[entry] = *std::max_element(lanes.begin(), lanes.end());
        }
        *this = {};
    }
};

}  // namespace ewjets::inline EWJETS_UNIT
