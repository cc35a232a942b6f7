#include "ewjets/run.hpp"

#include <fmt/core.h>

#include "app/commands.hpp"
#include "app/output_guard.hpp"
#include "app/progress_display.hpp"
#include "app/run_output.hpp"
#include "app/stop_signals.hpp"
#include "ewjets/card.hpp"
#include "io/result/layout.hpp"
#include "io/result/summary.hpp"
#include "io/text/atomic_file.hpp"
#include "model/model.hpp"
#include "run/cluster.hpp"
#include "run/compatibility.hpp"

namespace ewjets::app {
namespace {

struct RunJob {
    Setup setup;
    std::string heading;  ///< the scanned key and its value; empty without a scan
    RunOutput output;
    bool resumes = false;
};

/// The card's name with ".json" in the working folder; in a scan, each value's label comes before the extension.
std::filesystem::path output_path(const Arguments& arguments, const std::string& label) {
    std::filesystem::path path = arguments.text("--output");
    if (!arguments.has("--output")) {
        path = std::filesystem::path(arguments.text("CARD")).stem().concat(".json");
    }
    return label.empty() ? path : with_label(path, label);
}

/// Whether the job goes on from the file at its output. Throws if it can neither do that nor replace the file.
bool will_resume(const RunJob& job, const Arguments& arguments) {
    const bool resume = arguments.has("--resume");
    try {
        const std::optional<Result> earlier =
            resume || !arguments.has("--force") ? result_in_the_way(job.output.path()) : std::nullopt;
        if (!earlier) {
            return false;
        }
        if (const auto obstacle = (resume ? why_not_resumable : why_not_replaceable)(earlier->data(), job.setup)) {
            throw InputError(fmt::format(
                "{} holds a result that this run {}: {}. Choose another output with -o, or overwrite it with --force",
                job.output.path().string(), resume ? "cannot resume" : "must not replace", *obstacle));
        }
        return resume;
    } catch (const InputError&) {
        if (!arguments.has("--force")) {
            throw;
        }
        return false;
    }
}

/// Finds every fault of the card and of the outputs before any work is done.
std::vector<RunJob> plan_jobs(const Arguments& arguments) {
    const Card card = read_card(arguments.text("CARD"), arguments.list("--set"));
    for (const std::string& notice : card.notices) {
        print_message("Note: " + notice);
    }
    const bool scans = !card.scanned_key.empty();
    std::vector<RunJob> jobs;
    for (const auto& [label, setup] : card.setups) {
        const std::filesystem::path path = output_path(arguments, scans ? label : "");
        std::error_code ignored;
        if (std::filesystem::equivalent(path, arguments.text("CARD"), ignored)) {
            throw InputError(fmt::format("the output {} is the card itself", path.string()));
        }
        check_writable(path);
        RunJob job{setup, scans ? card.scanned_key + " = " + label : "", RunOutput(path, arguments.has("--force"))};
        job.resumes = will_resume(job, arguments);
        jobs.push_back(std::move(job));
    }
    return jobs;
}

double checkpoint_seconds(const Arguments& arguments) {
    const double seconds = arguments.number("--checkpoint-seconds").value_or(RunOptions().checkpoint_seconds);
    if (seconds <= 0) {
        throw InputError(fmt::format("--checkpoint-seconds is {}, but must be positive", seconds));
    }
    return seconds;
}

Result run_with_display(RunJob& job, RunOptions options, Cluster* cluster, bool quiet) {
    std::optional<ProgressDisplay> display;
    if (!quiet) {
        options.on_progress = [&display = display.emplace()](const Progress& progress) { display.show(progress); };
    }
    options.should_stop = StopSignals::received;
    std::error_code ignored;
    if (!std::filesystem::is_other(job.output.path(), ignored)) {  // a pipe or a device takes one result only
        options.on_checkpoint = [&job](const Result& result) { job.output.save(result); };
    }
    if (job.resumes) {
        options.resume_from = Result::load(job.output.path());
    }
    return cluster != nullptr ? cluster->run(job.setup, options) : run(job.setup, options);
}

bool reached_its_aim(const Result& result) {
    return result.stop_reason() == (result.precision_asked() ? StopReason::precision : StopReason::points);
}

ExitCode run_jobs(const Arguments& arguments, Cluster* cluster) {
    const RunOptions options{.checkpoint_seconds = checkpoint_seconds(arguments)};
    std::vector<RunJob> jobs = plan_jobs(arguments);
    const bool quiet = arguments.has("--quiet");
    ExitCode code = ExitCode::done;
    for (RunJob& job : jobs) {
        if (arguments.has("--dry-run")) {
            print_data(fmt::format("{}# The result would go to {}\n{}", &job == &jobs.front() ? "" : "\n",
                                   printable(job.output.path().string()), to_card(job.setup)));
            continue;
        }
        if (!quiet) {
            print_message(fmt::format("{} e+e- -> jets at sqrt(s) = {:.8g} GeV, seed {}{}",
                                      job.resumes ? "Resuming" : "Running", collision_energy(job.setup),
                                      job.setup.run.seed, job.heading.empty() ? "" : ", for " + job.heading));
        }
        const Result result = run_with_display(job, options, cluster, quiet);
        job.output.save(result);
        if (job.output.was_displaced()) {
            code = ExitCode::failed;  // a script would go on to read the wrong file
        } else if (!reached_its_aim(result) && code == ExitCode::done) {
            code = ExitCode::stopped_early;
        }
        if (!quiet || !reached_its_aim(result) || !result.warnings().empty()) {
            print_message(fmt::format("\n{0}\nThe result is in {1}; see it with: ewjets table {1}", summary_of(result),
                                      printable(job.output.path().string())));
        }
        if (StopSignals::received() && &job != &jobs.back()) {
            print_message("The rest of the scan was not run; --resume continues it.");
            return code == ExitCode::done ? ExitCode::stopped_early : code;
        }
    }
    if (cluster != nullptr && !quiet) {
        print_message(fmt::format("The ranks exchanged {} bytes.", cluster->bytes_exchanged()));
    }
    return code;
}

ExitCode run_card(const Arguments& arguments) {
    const StopSignals signals;
    const std::unique_ptr<Ranks> ranks = join_ranks();
    if (!ranks) {
        return run_jobs(arguments, nullptr);
    }
    if (ranks->rank() != 0) {
        serve_root(*ranks, StopSignals::received);
        return ExitCode::done;  // mpirun passes on the root's code
    }
    Cluster cluster(*ranks);
    return run_jobs(arguments, &cluster);
}

}  // namespace

Command run_command() {
    return {.name = "run",
            .summary = "Compute what a card asks for, and write the result file",
            .parameters =
                {{.name = "CARD", .help = "The card; 'ewjets init' writes one", .required = true},
                 {.name = "-o,--output",
                  .help = "The result file (default: the card's name with .json). A scan adds each value to the name",
                  .value_name = "RESULT.json"},
                 set_option(),
                 {.name = "--resume", .help = "Go on from the result file, or refine it", .takes = Takes::nothing},
                 {.name = "--force", .help = "Overwrite a result of another set-up", .takes = Takes::nothing},
                 {.name = "--dry-run",
                  .help = "Check everything, print the effective card, and stop",
                  .takes = Takes::nothing},
                 {.name = "-q,--quiet",
                  .help = "Show no progress, and the summary only if it warns",
                  .takes = Takes::nothing},
                 {.name = "--checkpoint-seconds",
                  .help = "How often the state is saved (default: 20)",
                  .value_name = "SECONDS"}},
            .examples = {"ewjets run cards/lep1.toml -o lep1.json",
                         "ewjets run card.toml --set beams.sqrt_s=206 --set run.precision=1e-2 -o quick.json",
                         "ewjets run card.toml -o result.json --set run.precision=2e-4 --resume",
                         "mpirun -n 8 ewjets run card.toml"},
            .run = run_card};
}

}  // namespace ewjets::app
