#include "io/result/summary.hpp"

#include <fmt/core.h>

#include "io/result/layout.hpp"
#include "io/result/tables.hpp"
#include "results/precision.hpp"

namespace ewjets {
namespace {

std::string table_of_terms(const Result& result) {
    std::vector<std::vector<std::string>> rows{
        {"term", "points", "CPU seconds", "non-finite", "rescued", "largest weight"}};
    TermReport all;
    const auto counts = [](const std::string& name, const TermReport& term) {
        return std::vector{name, std::to_string(term.points + term.training_points),
                           fmt::format("{:.2f}", term.cpu_seconds), std::to_string(term.non_finite),
                           std::to_string(term.rescued)};
    };
    for (const TermReport& term : result.terms()) {
        rows.push_back(counts(printable(term.name), term));
        rows.back().push_back(fmt::format("{:.1f}%", 100 * term.largest_weight_share));
        all.points += term.points + term.training_points;
        all.cpu_seconds += term.cpu_seconds;
        all.non_finite += term.non_finite;
        all.rescued += term.rescued;
    }
    rows.push_back(counts("all", all));
    return aligned(rows) + "(largest weight: its share of a bin's variance, in the bin where that is greatest)\n";
}

std::string why_it_stopped(const Result& result) {
    switch (result.stop_reason()) {
        case StopReason::precision:
            return "The run stopped because the precision was reached.";
        case StopReason::points:
            return result.precision_asked()
                       ? "The run stopped short of the precision: a term has used up all the points "
                         "of its seed. Merge several seeds."
                       : "The run stopped because its points were spent.";
        case StopReason::time_limit:
            return "The run stopped early because max_seconds ran out; --resume continues it.";
        case StopReason::interrupted:
            return "The run stopped early because it was interrupted; --resume continues it.";
        case StopReason::checkpoint:
            return "This is the checkpoint of an unfinished run; --resume continues it.";
        case StopReason::merged:
            break;
    }
    return fmt::format("This is the sum of {} seeds.", result.seeds().size());
}

}  // namespace

std::string summary_of(const Result& result) {
    const Prediction prediction = predict(result, {.band = 1});
    const WorstFigure worst = worst_figure(result.data());
    const std::optional<double> asked = result.precision_asked();
    std::string text = result.setup().title.empty() ? "" : printable(result.setup().title) + "\n\n";
    text += fmt::format("{}\n{}\n{}\nPrecision: asked {}, reached {:.2e}{}.", table_of_terms(result),
                        total_as_text(prediction, names_of(total_columns())), why_it_stopped(result),
                        asked ? fmt::format("{:.2e}", *asked) : "none", worst.error,
                        worst.place.empty() ? "" : " (the error of " + printable(worst.place) + ")");
    for (const std::string& note : prediction.notes) {
        text += "\nNote: " + note;
    }
    for (const std::string& warning : result.warnings()) {
        text += "\nWarning: " + printable(warning);
    }
    return text;
}

}  // namespace ewjets
