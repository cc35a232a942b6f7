#pragma once

#include <string>
#include <vector>

#include "ewjets/setup.hpp"

namespace ewjets {

/// Every method leaves some soft and collinear emission unresolved, and takes it to lie far inside the selection's
/// cuts and the bins. This is one of the method's cut-offs beside one of those cuts.
struct CutOffBesideCut {
    std::string cut_off_key;
    double cut_off;
    std::string cut_key;
    double cut;            ///< the cut's distance from the soft or collinear limit
    bool rejects_photons;  ///< by their energy, so that the cut-off must lie below the cut
    double margin = 100;   ///< a cut-off within this factor of the cut may show in the result

    /// Such as "run.y_min = 0.01 is not far below the 0.035 that selection.cos_theta_max resolves".
    [[nodiscard]] std::string describe(const std::string& relation) const;
};

/// All such pairs of a set-up; none without the electroweak correction.
[[nodiscard]] std::vector<CutOffBesideCut> cut_offs_beside_cuts(const Setup& setup);

/// A sentence for each cut-off that is within its margin of a cut.
[[nodiscard]] std::vector<std::string> cut_off_warnings(const Setup& setup);

}  // namespace ewjets
