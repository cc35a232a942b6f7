#include <fmt/core.h>

#include <algorithm>

#include "app/chosen_prediction.hpp"
#include "app/commands.hpp"
#include "app/output_guard.hpp"
#include "ewjets/error.hpp"
#include "io/export/writers.hpp"
#include "io/result/layout.hpp"
#include "io/result/tables.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/words.hpp"

namespace ewjets::app {
namespace {

enum class ExportFormat { yoda, yoda1, uhi, hepdata, csv };

/// HEPData refuses a folder with any file that the submission does not name, and those are not ours to delete.
void write_submission(const std::filesystem::path& folder, const std::vector<NamedText>& files) {
    check_folder_writable(folder);
    std::filesystem::create_directories(folder);
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const std::string name = entry.path().filename().string();
        if (std::ranges::count(files, name, &NamedText::file) == 0) {
            throw InputError(fmt::format(
                "{}: the folder holds {}, and HEPData allows no other files in a submission; choose a new folder",
                folder.string(), in_quotes(name)));
        }
    }
    for (const NamedText& file : files) {
        write_file(folder / file.file, file.text);
    }
}

std::string exported_text(ExportFormat format, const Workbook& book, const Prediction& prediction,
                          const std::string& column) {
    if (format == ExportFormat::uhi) {
        return uhi_text(book);
    }
    if (format == ExportFormat::csv) {
        return prediction.histograms.empty() ? total_as_csv(prediction, names_of(total_columns()))
                                             : bins_as_csv(prediction, names_of(bin_columns()));
    }
    const YodaVersion version = format == ExportFormat::yoda1 ? YodaVersion::one : YodaVersion::two;
    const RivetOverlay overlay = rivet_overlay(prediction, column, version);
    for (const std::string& notice : overlay.notices) {
        print_message("Note: " + printable(notice));
    }
    return overlay.text + yoda_text(book, version);
}

ExitCode export_result(const Arguments& arguments) {
    const auto format =
        static_cast<ExportFormat>(arguments.choice("--format", {"yoda", "yoda1", "uhi", "hepdata", "csv"}));
    const std::string file = arguments.text("RESULT");
    const std::string output = arguments.text("--output");
    if (std::error_code absent; std::filesystem::equivalent(file, output, absent)) {
        throw InputError(fmt::format("{}: the export would replace the result itself", output));
    }
    if (format == ExportFormat::hepdata && output.empty()) {
        throw InputError("a HEPData submission is a folder; name it with -o");
    }
    const Result result = Result::load(file);
    const Prediction prediction = chosen_prediction(arguments, result);
    const std::string column = prediction_column(arguments, result.setup());
    const Workbook book = make_workbook(result, prediction, column);
    if (output.empty()) {
        print_data(exported_text(format, book, prediction, column));
        return ExitCode::done;
    }
    if (format == ExportFormat::hepdata) {
        write_submission(output, hepdata_files(book));
    } else {
        check_plain_output(output);
        write_file(output, exported_text(format, book, prediction, column));
    }
    print_message("Wrote " + output);
    return ExitCode::done;
}

}  // namespace

Command export_command() {
    Command command{.name = "export",
                    .summary = "Write a result as YODA, UHI JSON, a HEPData submission or CSV",
                    .parameters = {{.name = "RESULT", .help = "A result file", .required = true},
                                   {.name = "--format",
                                    .help = "yoda, yoda1, uhi, hepdata or csv",
                                    .required = true,
                                    .value_name = "FORMAT"},
                                   {.name = "-o,--output",
                                    .help = "The file, or the folder for hepdata; by default standard output",
                                    .value_name = "PATH"}},
                    .examples = {"ewjets export result.json --format yoda -o ewjets.yoda",
                                 "ewjets export result.json --format hepdata -o submission --alpha-s 0.118"},
                    .run = export_result};
    return with_prediction_options(std::move(command));
}

}  // namespace ewjets::app
