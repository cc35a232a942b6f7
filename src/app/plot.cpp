#include <fmt/format.h>

#include <algorithm>

#include "app/chosen_prediction.hpp"
#include "app/commands.hpp"
#include "ewjets/error.hpp"
#include "io/plot/drawing.hpp"
#include "io/plot/figures.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/words.hpp"

namespace ewjets::app {
namespace {

plot::PlottedResult load_for_plot(const std::string& file, const Arguments& arguments) {
    const Result result = Result::load(file);
    return {file, result.setup(), chosen_prediction(arguments, result), prediction_column(arguments, result.setup())};
}

plot::PlotOptions chosen_plot(const Arguments& arguments) {
    plot::PlotOptions options{
        .normalisation = static_cast<plot::Normalisation>(arguments.choice("--over", {"hadronic", "born"})),
        .four_quark = arguments.has("--four-quark")};
    if (arguments.has("--reference")) {
        options.reference = load_for_plot(arguments.text("--reference"), arguments);
        const std::string& title = options.reference->setup.title;
        options.reference->label =
            title.empty() ? std::filesystem::path(options.reference->file).stem().string() : title;
    }
    return options;
}

void keep_only(std::vector<plot::Figure>& figures, const std::vector<std::string>& wanted) {
    std::vector<std::string> names(figures.size());
    std::ranges::transform(figures, names.begin(), &plot::Figure::name);
    for (const std::string& name : wanted) {
        if (std::ranges::count(names, name) == 0) {
            throw InputError(
                fmt::format("--only: no figure {}; the figures are {}", in_quotes(name), fmt::join(names, ", ")));
        }
    }
    std::erase_if(figures, [&](const plot::Figure& figure) {
        return !wanted.empty() && std::ranges::count(wanted, figure.name) == 0;
    });
}

ExitCode plot_results(const Arguments& arguments) {
    const std::string format = plot::picture_formats()[arguments.choice("--format", plot::picture_formats())];
    const std::string prefix = arguments.text("--prefix");
    if (prefix.find('/') != std::string::npos) {
        throw InputError(fmt::format("--prefix: {} holds a slash; -o names the folder", in_quotes(prefix)));
    }
    std::vector<plot::PlottedResult> results;
    for (const std::string& file : arguments.list("RESULT")) {
        results.push_back(load_for_plot(file, arguments));
    }
    std::vector<plot::Figure> figures =
        plot::result_figures(plot::arrange_studies(results, arguments.text("--panels")), chosen_plot(arguments));
    keep_only(figures, arguments.list("--only"));
    for (plot::Figure& figure : figures) {
        figure.name.insert(0, prefix);
    }
    const std::filesystem::path folder = arguments.has("--output")
                                             ? arguments.text("--output")
                                             : std::filesystem::path(results[0].file).stem().string() + "-plots";
    check_folder_writable(folder);
    for (const std::filesystem::path& file : plot::draw_figures(figures, folder, format)) {
        print_message("Drew " + file.string());
    }
    return ExitCode::done;
}

}  // namespace

Command plot_command() {
    Command command{
        .name = "plot",
        .summary = "Draw a result with its corrections, or the results of a scan together",
        .parameters =
            {{.name = "RESULT", .help = "One result file, or several", .takes = Takes::many, .required = true},
             {.name = "-o,--output",
              .help = "The folder for the pictures; by default RESULT-plots",
              .value_name = "FOLDER"},
             {.name = "--format", .help = "png (default), pdf or svg", .value_name = "FORMAT"},
             {.name = "--over",
              .help = "Normalise to the hadronic (default) or the born cross section",
              .value_name = "WHICH"},
             {.name = "--four-quark", .help = "Show the four-quark term, times 1000", .takes = Takes::nothing},
             {.name = "--panels", .help = "A panel for each value of this key of the cards", .value_name = "KEY"},
             {.name = "--reference", .help = "A result to draw in black in every panel", .value_name = "FILE"},
             {.name = "--only",
              .help = "Draw just this figure. May be repeated",
              .takes = Takes::many,
              .value_name = "NAME"},
             {.name = "--prefix", .help = "Start every file name with this", .value_name = "TEXT"}},
        .examples = {"ewjets plot result.json -o plots", "ewjets plot scan-*.json --over born --format pdf",
                     "ewjets plot energies-*.json --panels beams.sqrt_s --only r3"},
        .run = plot_results};
    return with_prediction_options(std::move(command));
}

}  // namespace ewjets::app
