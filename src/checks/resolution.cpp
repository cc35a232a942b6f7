#include "checks/resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/model.hpp"

namespace ewjets {
namespace {

/// Roughly the softest and the most collinear emission that brings two jets into a bin.
struct BinResolution {
    double energy_fraction = 1;
    double invariant = 1;
};

BinResolution resolution_of_bins(const std::vector<Histogram>& histograms) {
    using enum Observable;
    BinResolution finest;
    for (const Histogram& histogram : histograms) {
        const Observable observable = histogram.observable;
        if (!histogram.moments.empty() || observable == eec || observable == custom) {
            continue;
        }
        const double lowest = histogram.edges.empty() ? histogram.y_cuts.front() : histogram.edges.front();
        const bool broadening = observable == wide_broadening || observable == total_broadening;
        const bool durham =
            (observable == y23 || histogram.edges.empty()) && histogram.algorithm == JetAlgorithm::durham;
        finest.energy_fraction = std::min(finest.energy_fraction, durham ? std::sqrt(lowest) : lowest);
        finest.invariant = std::min(finest.invariant, broadening ? 4 * lowest * lowest : lowest);
    }
    return finest;
}

}  // namespace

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
    const BinResolution bins = resolution_of_bins(setup.histograms);
    return {{soft.first, soft.second, "selection.s_fraction_min", 1 - cuts.s_fraction_min, true},
            {soft.first, soft.second, "selection.photon_fraction_max", cuts.photon_fraction_max, true},
            {soft.first, soft.second, "the Z resonance", from_resonance, false},
            {collinear.first, collinear.second, "selection.cos_theta_max", 1 - cuts.cos_theta_max, false},
            {collinear.first, collinear.second, "selection.photon_y_cut", cuts.photon_y_cut, false},
            {soft.first, soft.second, "the lowest bin", bins.energy_fraction, false, 10},
            {collinear.first, collinear.second, "the lowest bin", bins.invariant, false, 10}};
}

std::vector<std::string> cut_off_warnings(const Setup& setup) {
    std::vector<std::string> warnings;
    for (const CutOffBesideCut& pair : cut_offs_beside_cuts(setup)) {
        if (pair.margin * pair.cut_off > pair.cut) {
            warnings.push_back(fmt::format("The result may depend on its cut-off: {}. Try a smaller value.",
                                           pair.describe("not far below")));
        }
    }
    warnings.erase(std::unique(warnings.begin(), warnings.end()), warnings.end());  // one cut-off can be both kinds
    return warnings;
}

}  // namespace ewjets
