#include "results/missed_bins.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ewjets {
namespace {

/// Where no hit was seen, fewer than this many were to be expected, at 95% confidence.
constexpr double unseen_hits = 3;

bool has_weight(const Term& term, std::size_t bin) {
    const Sample& sample = term.sample;
    for (std::size_t component = 0; term.target == Target::bins && component < sample.components; ++component) {
        if (sample.largest[component * sample.slots + bin] > 0) {
            return true;
        }
    }
    return false;
}

double born_in(const Integrals& integrals, Target target, std::size_t bin) {
    return std::abs(integrals.coefficient(target, Coefficient::born, bin).value);
}

/// Three partons fill all bins that start below this value, which the symmetric event has.
double three_parton_edge(Observable observable) {
    using enum Observable;
    switch (observable) {
        case one_minus_thrust:
        case heavy_jet_mass:
        case y23:
        case r2:
        case r3:
            return 1.0 / 3;
        case wide_broadening:
        case total_broadening:
            return 0.5 * std::numbers::inv_sqrt3;
        case c_parameter:
            return 0.75;
        case eec:
            return std::numbers::pi;
        case r4:
        case custom:
            break;
    }
    return -HUGE_VAL;
}

}  // namespace

std::vector<double> points_to_rule_out_misses(const ResultData& state, const std::vector<Figure>& figures,
                                              const Integrals& integrals) {
    // A weight that has not been met is taken to be as large as a Born event's, which is of the order of sigma_0.
    const double weight = born_in(integrals, Target::total, 0);
    std::vector<double> points(state.terms.size());
    for (const Figure& figure : figures) {
        const double born = figure.column == "A" ? born_in(integrals, Target::bins, figure.bin) : 0.0;
        for (std::size_t index = 0; born > 0 && index < points.size(); ++index) {
            const Term& term = state.terms[index];
            if (term.target == Target::bins && !has_weight(term, figure.bin)) {
                points[index] = std::max(points[index], unseen_hits * weight / (born * state.setup.run.precision));
            }
        }
    }
    return points;
}

std::vector<std::string> missed_bin_warnings(const ResultData& result) {
    const Integrals integrals(result.terms);
    std::vector<std::string> warnings;
    std::size_t slot = 0;
    for (const Histogram& histogram : result.setup.histograms) {
        bool reached = false;
        std::vector<std::size_t> missed;
        for (std::size_t bin = 0; bin < histogram.bin_count(); ++bin, ++slot) {
            const auto fills = [slot](const Term& term) { return has_weight(term, slot); };
            reached = reached || std::any_of(result.terms.begin(), result.terms.end(), fills);
            if (bin_range(histogram, bin).first < three_parton_edge(histogram.observable) &&
                born_in(integrals, Target::bins, slot) == 0) {
                missed.push_back(slot);
            }
        }
        if (!missed.empty()) {
            warnings.push_back(
                fmt::format("No Born event fell into {}{}. There A is not zero, but this run could not measure it.",
                            describe_slot(result.setup, Target::bins, missed.front()),
                            missed.size() > 1 ? fmt::format(", nor into {} more of its bins", missed.size() - 1) : ""));
        } else if (!reached) {
            warnings.push_back(fmt::format(
                "No event fell into {}: its bins lie beyond the kinematic edge, or are too rare for this run.",
                name_of(histogram)));
        }
    }
    return warnings;
}

}  // namespace ewjets
