#include "phase_space/photon_windows.hpp"

#include <algorithm>
#include <cmath>

namespace ewjets::inline EWJETS_UNIT {

std::vector<PhotonWindow> photon_windows(const Model& model, double s, const Selection& cuts, const Reach& reach) {
    const double hard_from = std::max(1.0 - std::pow(cuts.s_fraction_min, 1.4), reach.soft);  // with a margin
    const double peak = 1.0 - square(model.z_mass) / s;
    const double width = model.z_mass * model.z_width / s;
    const double return_from = peak - 6 * width;
    const bool returns = return_from > std::max(0.1, reach.soft);  // nearer to the pole the peak is too broad to matter

    std::vector<double> limits = {reach.soft, hard_from, 1.0};
    if (returns) {
        limits.push_back(return_from);
    }
    std::sort(limits.begin(), limits.end());

    std::vector<PhotonWindow> windows;
    for (std::size_t i = 0; i + 1 < limits.size(); ++i) {
        const double lo = limits[i];
        const double hi = limits[i + 1];
        const bool hard = lo >= hard_from;
        if (hi <= lo) {
            continue;
        }
        if (returns && lo >= return_from) {
            windows.push_back({hard ? "return" : "soft return", Map::resonance(lo, hi, peak, width), hard});
        } else {
            windows.push_back({hard ? "hard" : "soft", Map::power(lo, hi, reach.soft_exponent), hard});
        }
    }
    return windows;
}

}  // namespace ewjets::inline EWJETS_UNIT
