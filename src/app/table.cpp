#include <fmt/core.h>

#include <algorithm>

#include "app/commands.hpp"
#include "app/prediction_options.hpp"
#include "ewjets/error.hpp"
#include "io/result/layout.hpp"
#include "io/result/summary.hpp"
#include "io/result/tables.hpp"
#include "io/text/records.hpp"
#include "io/text/words.hpp"

namespace ewjets::app {
namespace {

ColumnNames asked_columns(const std::string& list, const ColumnNames& known) {
    ColumnNames columns;
    for (const Record& record : split_records(list, ',', "--columns")) {
        for (const std::string& name : record.cells) {
            const auto matches = [&](const std::string& column) { return fold_name(column) == fold_name(name); };
            const auto found = std::find_if(known.begin(), known.end(), matches);
            if (found == known.end()) {
                throw InputError(
                    fmt::format("--columns: unknown column {}; {}", in_quotes(name), suggest_name(name, known)));
            }
            columns.push_back(*found);
        }
    }
    return columns;
}

/// A table for reading has to fit a screen, so it shows the columns that the run and the options point to.
ColumnNames main_columns(const Result& result, const Arguments& arguments) {
    const bool asks_for_series = arguments.has("--alpha-s") || arguments.has("--scale") || arguments.has("--band") ||
                                 arguments.has("--weak-only");
    if (result.setup().run.corrections.qcd || asks_for_series) {
        return {"A", "B", "rel_ew", "qcd", "qcd_min", "qcd_max", "additive", "product"};
    }
    return {"A", "gamma", "delta_A", "rel_weak", "rel_nlo", "rel_ll", "rel_ew", "rel_ew_ll"};
}

ExitCode print_table(const Arguments& arguments) {
    const Result result = Result::load(arguments.text("RESULT"));
    if (arguments.has("--summary")) {
        print_data(summary_of(result) + '\n');
        return ExitCode::done;
    }
    const Prediction prediction = predict(result, prediction_options(arguments, result));
    const bool csv = arguments.has("--csv");
    const bool total = arguments.has("--total") || (!csv && prediction.histograms.empty());
    ColumnNames columns = names_of(total ? total_columns() : bin_columns());
    if (arguments.has("--columns")) {
        columns = asked_columns(arguments.text("--columns"), columns);
    } else if (!csv && !total) {
        columns = main_columns(result, arguments);
    }

    if (total) {
        print_data(csv ? total_as_csv(prediction, columns) : total_as_text(prediction, columns));
    } else if (csv) {
        print_data(bins_as_csv(prediction, columns));
    } else {
        print_data(
            fmt::format("sqrt(s) = {:.8g} GeV, alpha_s(mu) = {:.5f}; each number is integrated over its bin\n\n{}",
                        prediction.sqrt_s, prediction.alpha_s, bins_as_text(prediction, columns)));
    }
    for (const std::string& note : prediction.notes) {
        print_message("Note: " + note);
    }
    for (const std::string& warning : result.warnings()) {
        print_message("Warning: " + printable(warning));
    }
    if (result.precision_asked() && result.precision_reached() > *result.precision_asked()) {
        print_message(fmt::format("Warning: The precision is {:.2e}, short of the {:.2e} asked.",
                                  result.precision_reached(), *result.precision_asked()));
    }
    return ExitCode::done;
}

}  // namespace

Command table_command() {
    Command command{
        .name = "table",
        .summary = "Print the predictions of a result, with their errors",
        .parameters = {{.name = "RESULT", .help = "A result file", .required = true},
                       {.name = "--total", .help = "The hadronic cross section, not the bins", .takes = Takes::nothing},
                       {.name = "--csv", .help = "Every column with every digit, as CSV", .takes = Takes::nothing},
                       {.name = "--columns", .help = "Only these columns", .value_name = "NAME,NAME..."},
                       {.name = "--summary",
                        .help = "The summary of the run, not its numbers",
                        .takes = Takes::nothing}},
        .examples = {"ewjets table result.json", "ewjets table result.json --total --csv",
                     "ewjets table result.json --alpha-s 0.120 --scale 0.5 --columns qcd,additive,product"},
        .run = print_table};
    for (Parameter& parameter : prediction_parameters()) {
        command.parameters.push_back(std::move(parameter));
    }
    return command;
}

}  // namespace ewjets::app
