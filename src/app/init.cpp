#include <fmt/core.h>

#include "app/commands.hpp"
#include "ewjets/card.hpp"
#include "io/text/atomic_file.hpp"

namespace ewjets::app {
namespace {

constexpr const char* starting_card = R"(
beams.sqrt_s = "MZ"
[[histogram]]
observable = "one_minus_thrust"
edges = [0.005, 0.02, 0.04, 0.06, 0.09, 0.12, 0.15, 0.18, 0.21, 0.24, 0.28, 0.32]
[[histogram]]
observable = "r3"
y_cuts = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1]
)";

constexpr const char* card_preface =
    R"(# A card for `ewjets run`. Every key but beams.sqrt_s is optional; the defaults are those of arXiv:1003.0986.
# A list in place of one value, such as sqrt_s = [133, 172, 206], runs a scan.

)";

constexpr const char* card_afterword = R"(
# Any number of histograms is filled in one run; with none, only the hadronic cross section is computed.
#   event shapes  one_minus_thrust, heavy_jet_mass, wide_broadening, total_broadening, c_parameter, y23
#   jet rates     r2, r3, r4; algorithm "durham" or "jade"; recombination "E", "E0", "P" or "P0"
#   correlation   eec, in radians
# In place of edges or y_cuts:
#   bins = 20 with range = [0.001, 0.3], and spacing = "linear" or "log"
#   moments = [1, 2, 3]
#   data = "measurement.yoda", for the bins of a measurement; data_path = "d54" picks a table
)";

ExitCode write_starting_card(const Arguments& arguments) {
    const Card card = parse_card(starting_card, arguments.list("--set"));
    const std::string text = card_preface + to_card(card.setup()) + card_afterword;
    for (const std::string& notice : card.notices) {
        print_message(notice);
    }
    if (!arguments.has("--output")) {
        print_data(text);
        return ExitCode::done;
    }
    const std::string path = arguments.text("--output");
    check_writable(path);
    if (std::filesystem::is_regular_file(path) && !arguments.has("--force")) {
        throw InputError(fmt::format("'{}' exists; choose another name, or add --force to replace it", path));
    }
    write_file(path, text);
    print_message(fmt::format("Wrote {0}. Edit it, then: ewjets run {0}", path));
    return ExitCode::done;
}

}  // namespace

Command init_command() {
    return {.name = "init",
            .summary = "Write a commented card with every key",
            .parameters = {{.name = "-o,--output",
                            .help = "Write to this file, not to standard output",
                            .value_name = "CARD"},
                           set_option(),
                           {.name = "--force", .help = "Replace the file if it exists", .takes = Takes::nothing}},
            .examples = {"ewjets init > card.toml", "ewjets init -o lep2.toml --set beams.sqrt_s=206"},
            .run = write_starting_card};
}

}  // namespace ewjets::app
