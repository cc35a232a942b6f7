#include "checks/resolution.hpp"

#include <fmt/core.h>

#include "model/model.hpp"

namespace ewjets {

std::string CutOffBesideCut::describe(const std::string& relation) const {
    return fmt::format("{} = {:g} is {} the {:.3g} that {} resolves", cut_off_key, cut_off, relation, cut, cut_key);
}

std::vector<CutOffBesideCut> cut_offs_beside_cuts(const Setup& setup) {
    using KeyAndValue = std::pair<const char*, double>;
    const RunSettings& run = setup.run;
    if (!run.corrections.ew) {
        return {};
    }
    KeyAndValue soft{"run.technical_cut", run.technical_cut};
    KeyAndValue collinear = soft;
    if (run.method == Method::two_cutoff) {
        soft = {"run.delta_soft", run.delta_soft};
        collinear = {"run.delta_collinear", run.delta_collinear};
    } else if (run.method == Method::one_cutoff) {
        soft = collinear = {"run.y_min", run.y_min};
    }
    const Selection& cuts = setup.selection;
    const double from_resonance = std::abs(1.0 - Model(setup.model).mu_z2 / std::pow(collision_energy(setup), 2));
    return {{soft.first, soft.second, "selection.s_fraction_min", 1 - cuts.s_fraction_min, true},
            {soft.first, soft.second, "selection.photon_fraction_max", cuts.photon_fraction_max, true},
            {soft.first, soft.second, "the Z resonance", from_resonance, false},
            {collinear.first, collinear.second, "selection.cos_theta_max", 1 - cuts.cos_theta_max, false},
            {collinear.first, collinear.second, "selection.photon_y_cut", cuts.photon_y_cut, false}};
}

std::vector<std::string> cut_off_warnings(const Setup& setup) {
    std::vector<std::string> warnings;
    for (const CutOffBesideCut& pair : cut_offs_beside_cuts(setup)) {
        if (100 * pair.cut_off > pair.cut) {
            warnings.push_back(fmt::format("The result may depend on its cut-off: {}. Try a smaller value.",
                                           pair.describe("not far below")));
        }
    }
    return warnings;
}

}  // namespace ewjets
