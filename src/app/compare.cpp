#include <fmt/core.h>

#include "app/chosen_prediction.hpp"
#include "app/commands.hpp"
#include "ewjets/error.hpp"
#include "io/card/names.hpp"
#include "io/plot/drawing.hpp"
#include "io/plot/figures.hpp"
#include "io/result/layout.hpp"
#include "io/text/atomic_file.hpp"

namespace ewjets::app {
namespace {

DataChoice chosen_data(const Arguments& arguments, double sqrt_s) {
    DataChoice choice{.path = arguments.text("--table"), .sqrt_s = sqrt_s};
    if (arguments.has("--observable")) {
        choice.observable = static_cast<Observable>(arguments.choice("--observable", card_words(Observable{})));
    }
    if (arguments.has("--axis")) {
        choice.axis = static_cast<Axis>(arguments.choice("--axis", axis_names()));
    }
    return choice;
}

ComparisonOptions chosen_comparison(const Arguments& arguments, const Result& result) {
    ComparisonOptions options{.column = prediction_column(arguments, result.setup())};
    options.x_min = arguments.number("--from").value_or(options.x_min);
    options.x_max = arguments.number("--to").value_or(options.x_max);
    if (options.x_min > options.x_max) {
        throw InputError(fmt::format("--from {:g} lies above --to {:g}", options.x_min, options.x_max));
    }
    return options;
}

/// The table is of use without its pictures, so matplotlib is a must only where the user asked for them.
void draw_comparisons(const std::vector<plot::Figure>& figures, const std::filesystem::path& folder,
                      const std::string& format, bool asked_for) {
    try {
        for (const std::filesystem::path& file : plot::draw_figures(figures, folder, format)) {
            print_message("Drew " + file.string());
        }
    } catch (const plot::NoMatplotlib& error) {
        if (asked_for) {
            throw;
        }
        print_message(fmt::format("Note: nothing was drawn: {}", error.what()));
    }
}

ExitCode compare_with_data(const Arguments& arguments) {
    const std::filesystem::path file = arguments.text("RESULT");
    const Result result = Result::load(file);
    const Prediction prediction = chosen_prediction(arguments, result);
    const std::string format = plot::picture_formats()[arguments.choice("--format", plot::picture_formats())];
    const bool draws = !arguments.has("--no-plot");
    const std::filesystem::path folder =
        arguments.has("--output") ? arguments.text("--output") : file.stem().string() + "-compare";
    if (draws) {
        check_folder_writable(folder);
    }
    const Comparisons found =
        compare(prediction, read_measurements(arguments.text("DATA"), chosen_data(arguments, prediction.sqrt_s)),
                chosen_comparison(arguments, result));
    for (const std::string& notice : found.notices) {
        print_message("Note: " + printable(notice));
    }
    if (!result.setup().run.corrections.qcd) {
        print_message("Note: QCD is at leading order here; run with \"qcd\" among run.corrections for NLO");
    }
    if (arguments.has("--csv")) {
        print_data(comparison_csv(found.tables));
        print_message(comparison_caveats());
    } else {
        print_data(comparison_text(found.tables));
    }
    if (draws) {
        draw_comparisons(plot::comparison_figures(found.tables, result.setup().title), folder, format,
                         arguments.has("--output"));
    }
    return ExitCode::done;
}

}  // namespace

Command compare_command() {
    Command command{
        .name = "compare",
        .summary = "Set a prediction beside a measurement: a table with chi-squared, and pictures",
        .parameters =
            {{.name = "RESULT", .help = "A result file", .required = true},
             {.name = "DATA", .help = "YODA 1 or 2, or HEPData's YAML, CSV or unpacked submission", .required = true},
             {.name = "-o,--output",
              .help = "The folder for the pictures; by default RESULT-compare",
              .value_name = "FOLDER"},
             {.name = "--format", .help = "png (default), pdf or svg", .value_name = "FORMAT"},
             {.name = "--no-plot", .help = "Draw nothing", .takes = Takes::nothing},
             {.name = "--csv", .help = "Print the table as CSV", .takes = Takes::nothing},
             {.name = "--table",
              .help = "One table, by its path or a part of it; by default all that fit",
              .value_name = "PATH"},
             {.name = "--observable", .help = "What the table holds, as a card names it", .value_name = "NAME"},
             {.name = "--axis",
              .help = "Its x: plain, one-minus, sqrt, ln, minus-ln, log10, moments or sqrt-moments",
              .value_name = "AXIS"},
             {.name = "--from", .help = "Count bins towards chi-squared from this x, as published", .value_name = "X"},
             {.name = "--to", .help = "Count bins towards chi-squared up to this x", .value_name = "X"}},
        .examples = {"ewjets compare result.json ALEPH_2004_S5765862.yoda",
                     "ewjets compare result.json Table54.csv --weak-only --alpha-s 0.125 --from 0.75 --to 0.92",
                     "ewjets compare result.json mine.yoda --table h1 --observable y23 --axis minus-ln"},
        .run = compare_with_data};
    return with_prediction_options(std::move(command));
}

}  // namespace ewjets::app
