#include "io/card/rules.hpp"

#include <fmt/core.h>

#include <cmath>

#include "checks/resolution.hpp"
#include "model/model.hpp"

namespace ewjets {
namespace {

std::optional<BrokenRule> broken_model_rule(const ModelInputs& inputs) {
    if (inputs.z_width >= inputs.z_mass) {
        return {{{"model.z_width", "model.z_mass"}, "the width of the Z must be below its mass"}};
    }
    if (inputs.w_width >= inputs.w_mass) {
        return {{{"model.w_width", "model.w_mass"}, "the width of the W must be below its mass"}};
    }
    const Model model(inputs);
    if (inputs.w_mass >= inputs.z_mass || model.w_mass >= model.z_mass) {
        return {
            {{"model.w_mass", "model.z_mass", "model.z_width"},
             fmt::format("the W must be lighter than the Z, or sin^2(theta_w) is not positive; model.w_mass = {} and "
                         "model.z_mass = {} give pole masses of {:g} and {:g} GeV",
                         inputs.w_mass, inputs.z_mass, model.w_mass, model.z_mass)}};
    }
    return {};
}

std::optional<BrokenRule> broken_electroweak_rule(const Selection& cuts) {
    const auto singular = [](const char* key, const char* cause) {
        return BrokenRule{{key}, fmt::format("the electroweak correction is singular with this cut: {}", cause)};
    };
    if (cuts.cos_theta_max == 1) {
        return singular("selection.cos_theta_max",
                        "photons along the beams would be seen. Choose a value below 1, or "
                        "leave \"ew\" out of run.corrections");
    }
    if (cuts.photon_fraction_max == 1) {
        return singular("selection.photon_fraction_max", "a lone photon would count as a jet. Choose a value below 1");
    }
    if (cuts.s_fraction_min == 0) {
        return singular("selection.s_fraction_min",
                        "radiation would reach the photon's pole at s' = 0. Choose a value above 0");
    }
    return {};
}

/// Cuts and bins that are finer than the calculation can resolve.
std::optional<BrokenRule> broken_resolution_rule(const Setup& setup) {
    if (setup.run.corrections.ew && setup.selection.cos_theta_max < 0.05) {
        return {{{"selection.cos_theta_max"},
                 "the boost from a soft photon takes nearly every event out of so narrow an acceptance, and the "
                 "electroweak correction cannot be integrated reliably. Choose at least 0.05"}};
    }
    for (const CutOffBesideCut& pair : cut_offs_beside_cuts(setup)) {
        if (pair.rejects_photons && pair.cut_off >= pair.cut) {
            return {{{pair.cut_off_key, pair.cut_key},
                     fmt::format("photons that the selection rejects would count as soft: {}. Lower {}",
                                 pair.describe("not below"), pair.cut_off_key)}};
        }
    }
    for (const Histogram& histogram : setup.histograms) {
        using enum Observable;
        const std::vector<double>& limits = histogram.edges.empty() ? histogram.y_cuts : histogram.edges;
        if (limits.empty() || histogram.observable == custom) {
            continue;
        }
        const bool angle_like = histogram.observable == wide_broadening || histogram.observable == total_broadening ||
                                histogram.observable == eec;
        if (std::pow(limits.front(), angle_like ? 2 : 1) < setup.run.technical_cut) {
            return {{{"run.technical_cut"},
                     fmt::format("a bin at {:g} is nearer to the two-jet limit than run.technical_cut = {:g}, which "
                                 "would take events from it. Lower that cut, or raise the bin",
                                 limits.front(), setup.run.technical_cut)}};
        }
    }
    return {};
}

}  // namespace

std::optional<BrokenRule> first_broken_rule(const Setup& setup) {
    const Beams& beams = setup.beams;
    if (std::abs(beams.electron_polarisation) == 1 && beams.electron_polarisation == beams.positron_polarisation) {
        return {{{"beams.positron_polarisation"},
                 "with beams.electron_polarisation the same, the helicities are equal and the beams cannot annihilate: "
                 "the Born term, to which every result is normalised, vanishes"}};
    }
    if (auto broken = broken_model_rule(setup.model)) {
        return broken;
    }
    if (auto broken = setup.run.corrections.ew ? broken_electroweak_rule(setup.selection) : std::nullopt) {
        return broken;
    }
    return broken_resolution_rule(setup);
}

}  // namespace ewjets
