#include <fmt/core.h>

#include "app/commands.hpp"
#include "io/card/model_overrides.hpp"
#include "io/points/point_table.hpp"
#include "io/text/text_file.hpp"

namespace ewjets::app {
namespace {

ExitCode print_amplitudes(const Arguments& arguments) {
    const std::vector<AmplitudeProcess> processes = amplitude_processes();
    std::vector<std::string> names;
    names.reserve(processes.size());
    for (const AmplitudeProcess& process : processes) {
        names.push_back(process.name);
    }
    const AmplitudeProcess& process = processes[arguments.choice("PROCESS", names)];
    const ModelInputs inputs = model_with(arguments.list("--set"));
    const std::string path = arguments.text("POINTS") == "-" ? "/dev/stdin" : arguments.text("POINTS");
    print_data(amplitude_table(process, inputs, read_text_file(path), path));
    return ExitCode::done;
}

}  // namespace

Command amplitude_command() {
    std::string processes = "One of:";
    for (const AmplitudeProcess& process : amplitude_processes()) {
        processes += fmt::format("\n{}: {}", process.name, process.description);
    }
    Parameter set_model = set_option();
    set_model.value_name = "model.KEY=VALUE";
    return {.name = "amplitude",
            .summary = "Print squared amplitudes at your own phase-space points",
            .parameters = {{.name = "PROCESS", .help = processes, .required = true},
                           {.name = "POINTS",
                            .help = "A CSV file with the columns flavour, electron, quark, e3, px3, py3, pz3, e4, ...\n"
                                    "(GeV), or - for standard input",
                            .required = true},
                           set_model},
            .examples = {"ewjets amplitude ew-qqg points.csv",
                         "ewjets amplitude ew-qq points.csv --set model.higgs_mass=125"},
            .run = print_amplitudes};
}

}  // namespace ewjets::app
