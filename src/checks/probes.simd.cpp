#include "checks/probes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ewjets::inline EWJETS_UNIT {

ProbePoints::ProbePoints(const Collision& collision)
    : sqrt_s_(collision.sqrt_s),
      cosine_(Map::flat(-collision.setup.selection.cos_theta_max, collision.setup.selection.cos_theta_max)),
      engine_(collision.setup.run.seed) {}

Vec ProbePoints::uniform() {
    Vec u(0.0);
    for (std::size_t index = 0; index < lane_count; ++index) {
        set_lane(u, index, (static_cast<double>(engine_() >> 12U) + 0.5) * 0x1p-52);
    }
    return u;
}

template <std::size_t N>
Point<Vec, N> ProbePoints::born() {
    const std::array<Vec, 4> u = {uniform(), uniform(), uniform(), uniform()};
    Point<Vec, N> point = BornSpace<N>(sqrt_s_, cosine_, {.y_min = 0.01})(u).point;
    if (engine_() % 2 == 0) {  // BornSpace covers half of the Dalitz plot
        std::swap(point.out[quark_leg], point.out[antiquark_leg]);
    }
    return point;
}

template Point<Vec, 2> ProbePoints::born();
template Point<Vec, 3> ProbePoints::born();

void Deviations::add(double deviation) { sizes_.push_back(std::abs(deviation)); }

void Deviations::add(const Vec& deviations, const Mask& wanted) {
    for (std::size_t index = 0; index < lane_count; ++index) {
        if (lane(wanted, index)) {
            add(lane(deviations, index));
        }
    }
}

double Deviations::largest(std::size_t outliers) const {
    const auto finite = [](double size) { return std::isfinite(size); };
    if (sizes_.size() <= outliers || !std::all_of(sizes_.begin(), sizes_.end(), finite)) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    std::vector<double> sorted = sizes_;
    std::sort(sorted.begin(), sorted.end());
    return sorted[sorted.size() - 1 - outliers];
}

}  // namespace ewjets::inline EWJETS_UNIT
