#pragma once

#include <cmath>

#include "numerics/vec.hpp"

namespace ewjets {

/// The C library's logarithm in each lane, which owes nothing to the one that the program uses.
inline Vec plain_log(Vec x) {
    for (std::size_t index = 0; index < lane_count; ++index) {
        set_lane(x, index, std::log(lane(x, index)));
    }
    return x;
}

}  // namespace ewjets
