#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/progress_display.hpp"
#include "app/run_output.hpp"
#include "app/stop_signals.hpp"
#include "ewjets/card.hpp"
#include "ewjets/run.hpp"
#include "io/hepmc/hepmc_writer.hpp"
#include "io/result/layout.hpp"
#include "io/result/summary.hpp"
#include "io/text/atomic_file.hpp"
#include "model/model.hpp"

namespace ewjets::app {
namespace {

/// A precision would leave the size of the file open.
constexpr std::uint64_t default_event_points = 200'000;

bool is_same_path(const std::filesystem::path& one, const std::filesystem::path& other) {
    std::error_code absent;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(one), absent);
    return !absent && resolved == std::filesystem::weakly_canonical(std::filesystem::absolute(other), absent);
}

void check_event_output(const Arguments& arguments, const std::string& path) {
    if (is_same_path(path, arguments.text("CARD"))) {
        throw InputError(fmt::format("the output {} is the card itself", path));
    }
    check_writable(path);
    std::error_code absent;
    if (!arguments.has("--force") && std::filesystem::is_regular_file(path, absent) &&
        std::filesystem::file_size(path, absent) > 0) {
        throw InputError(fmt::format("{} exists. Choose another output, or overwrite it with --force", path));
    }
}

Setup event_setup(const Arguments& arguments) {
    const Card card = read_card(arguments.text("CARD"), arguments.list("--set"));
    if (!card.scanned_key.empty()) {
        throw InputError(fmt::format("the card scans {0}, but events are of one set-up; choose it with --set {0}=VALUE",
                                     card.scanned_key));
    }
    for (const std::string& notice : card.notices) {
        print_message("Note: " + notice);
    }
    Setup setup = with_events(card.setup());
    setup.run.points = setup.run.points.value_or(default_event_points);
    setup.run.max_seconds.reset();
    return setup;
}

void stop_if_signalled() {
    if (StopSignals::received()) {
        throw std::runtime_error("interrupted; a part of the events means nothing, so none were kept");
    }
}

Result run_for_events(const Setup& setup) {
    ProgressDisplay display;
    return run(setup, {.on_progress = [&](const Progress& progress) { display.show(progress); },
                       .should_stop = StopSignals::received});
}

ExitCode write_events(const Arguments& arguments) {
    const Setup setup = event_setup(arguments);
    const std::string output = arguments.text("--output");
    check_event_output(arguments, output);
    std::optional<RunOutput> result_output;
    if (arguments.has("--result")) {
        result_output.emplace(arguments.text("--result"), arguments.has("--force"));
        check_event_output(arguments, arguments.text("--result"));
        if (is_same_path(output, arguments.text("--result"))) {
            throw InputError(fmt::format("the events and the result cannot both go to {}", output));
        }
    }

    const StopSignals signals;
    const Result result = run_for_events(setup);
    stop_if_signalled();
    AtomicFile file(output);
    const EventCount count = write_hepmc(EventSample(result), collision_energy(setup), [&](std::string_view text) {
        stop_if_signalled();
        file.write(text);
    });
    if (!file.commit_if_new()) {
        check_event_output(arguments, output);  // another job may have taken the path meanwhile
        file.commit();
    }
    if (result_output) {
        result_output->save(result);
    }
    print_message(fmt::format("\n{}\nWrote {} events in {} groups to {}. They hold only for the card's photon veto.",
                              summary_of(result), count.events, count.groups, printable(output)));
    return result_output && result_output->was_displaced() ? ExitCode::failed : ExitCode::done;
}

}  // namespace

Command events_command() {
    return {.name = "events",
            .summary = "Run a card and write its weighted events in HepMC3 format",
            .parameters =
                {{.name = "CARD", .help = "The card; run.points sets the size (default: 200000)", .required = true},
                 {.name = "-o,--output", .help = "The event file", .required = true, .value_name = "EVENTS.hepmc"},
                 {.name = "--result", .help = "Also keep the result of the same points", .value_name = "RESULT.json"},
                 set_option(),
                 {.name = "--force", .help = "Overwrite existing files", .takes = Takes::nothing}},
            .examples = {"ewjets events cards/lep1.toml -o lep1.hepmc",
                         "ewjets events card.toml -o /dev/stdout --set run.points=2000000 | gzip > events.hepmc.gz"},
            .run = write_events};
}

}  // namespace ewjets::app
