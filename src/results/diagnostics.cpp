#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "checks/resolution.hpp"
#include "ewjets/result.hpp"
#include "results/missed_bins.hpp"
#include "results/precision.hpp"
#include "results/result_data.hpp"

namespace ewjets {
namespace {

constexpr double dominant_share = 0.5;
constexpr std::size_t most_bins_named = 10;

/// Within one term, the largest squared weight over the sum of squared weights of a figure.
double weight_share(const Term& term, const Figure& figure) {
    double largest = 0;
    double squares = 0;
    for (std::size_t component = 0; component < term.coefficients.size(); ++component) {
        const double slope = figure.function.slopes[Linearised::index(term.target, term.coefficients[component])];
        const std::size_t entry = component * term.sample.slots + figure.bin;
        largest = std::max(largest, slope * slope * term.sample.largest[entry]);
        squares = std::max(squares, slope * slope * term.sample.squares.values[entry]);
    }
    return squares > 0 ? largest / squares : 0.0;
}

/// Every bin, judged or not, by the columns that are measured in it.
std::vector<Figure> watched_figures(const Setup& setup, const Integrals& integrals) {
    std::vector<Figure> figures;
    const auto watch = [&](Target target, std::size_t bin) {
        const auto of = [&](Coefficient which) { return integrals.coefficient(target, which, bin); };
        const Linearised ew = of(Coefficient::weak) + of(Coefficient::photonic) + of(Coefficient::four_quark);
        figures.push_back({"the Born term", target, bin, of(Coefficient::born)});
        figures.push_back({"the electroweak correction", target, bin, ew});
        figures.push_back({"the QCD correction", target, bin, of(Coefficient::qcd)});
        figures.push_back({"the q qbar gamma term", target, bin, of(Coefficient::gamma)});
    };
    watch(Target::total, 0);
    for (std::size_t bin = 0, count = total_bin_count(setup); bin < count; ++bin) {
        watch(Target::bins, bin);
    }
    return figures;
}

/// Calls `note` for each figure and term, with the share of the figure's variance that the term's largest weight makes.
void for_each_share(const ResultData& result, const std::function<void(const Figure&, std::size_t, double)>& note) {
    const Integrals integrals(result.terms);
    for (const Figure& figure : watched_figures(result.setup, integrals)) {
        const double variance = integrals.variance(figure.function, figure.bin);
        for (std::size_t term = 0; variance > 0 && term < result.terms.size(); ++term) {
            if (const double part = integrals.variance_from(term, figure.function, figure.bin); part > 0) {
                note(figure, term, part / variance * weight_share(result.terms[term], figure));
            }
        }
    }
}

std::vector<std::string> dominated_bins(const ResultData& result) {
    std::vector<std::string> warnings;
    for_each_share(result, [&](const Figure& figure, std::size_t term, double share) {
        if (share > dominant_share) {
            warnings.push_back(fmt::format(
                "One weight of the term '{}' makes {:.0f}% of the variance of {} in {}; that error is uncertain.",
                result.terms[term].name, 100 * share, figure.column,
                describe_slot(result.setup, figure.target, figure.bin)));
        }
    });
    if (const std::size_t count = warnings.size(); count > most_bins_named) {
        warnings.resize(most_bins_named);
        warnings.push_back(fmt::format("One weight dominates in {} more cases.", count - most_bins_named));
    }
    return warnings;
}

}  // namespace

std::vector<TermReport> Result::terms() const {
    std::vector<TermReport> reports;
    for (const Term& term : data_->terms) {
        TermReport report{.name = term.name,
                          .binned = term.target == Target::bins,
                          .coefficients = {},
                          .sums = term.sample.sums(),
                          .points = term.sample.points,
                          .training_points = term.effort.training_points,
                          .cpu_seconds = 1e-9 * static_cast<double>(term.effort.nanoseconds),
                          .non_finite = term.effort.non_finite,
                          .rescued = term.effort.rescued};
        for (const Coefficient coefficient : term.coefficients) {
            report.coefficients.emplace_back(name_of(coefficient));
        }
        reports.push_back(std::move(report));
    }
    for_each_share(*data_, [&](const Figure& /*figure*/, std::size_t term, double share) {
        reports[term].largest_weight_share = std::max(reports[term].largest_weight_share, share);
    });
    return reports;
}

std::vector<std::string> Result::warnings() const {
    std::vector<std::string> warnings = cut_off_warnings(data_->setup);
    if (!data_->frozen) {
        warnings.emplace_back("A run stopped while its grids were still adapting, so the errors are rough.");
    }
    for (const Term& term : data_->terms) {
        if (term.effort.non_finite > 0) {
            warnings.push_back(
                fmt::format("The term '{}' had no finite, accurate weight at {} of its {} points; "
                            "they count as zero.",
                            term.name, term.effort.non_finite, term.evaluated_points()));
        }
    }
    for (const std::vector<std::string>& more : {missed_bin_warnings(*data_), dominated_bins(*data_)}) {
        warnings.insert(warnings.end(), more.begin(), more.end());
    }
    return warnings;
}

}  // namespace ewjets
