#include "run/merge.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/commands.hpp"
#include "app/output_guard.hpp"
#include "ewjets/error.hpp"
#include "io/result/summary.hpp"
#include "io/text/atomic_file.hpp"
#include "run/compatibility.hpp"

namespace ewjets::app {
namespace {

/// A file may be replaced by a merged result that holds all its seeds, with no fewer points.
void check_nothing_lost(const std::filesystem::path& output, const ResultData& merged) {
    const std::optional<Result> earlier = result_in_the_way(output);
    if (!earlier) {
        return;
    }
    const ResultData& old = earlier->data();
    std::optional<std::string> obstacle = why_not_addable(old, merged);
    if (!obstacle && (!std::includes(merged.seeds.begin(), merged.seeds.end(), old.seeds.begin(), old.seeds.end()) ||
                      old.evaluated_points() > merged.evaluated_points())) {
        obstacle = "it holds points that the merged result lacks";
    }
    if (obstacle) {
        throw InputError(
            fmt::format("{} holds a result that must not be replaced: {}. Choose another output with -o, or overwrite "
                        "it with --force",
                        output.string(), *obstacle));
    }
}

ExitCode merge_files(const Arguments& arguments) {
    const std::string output = arguments.text("--output");
    check_writable(output);
    Merger merger;
    for (const std::string& file : arguments.list("RESULTS")) {
        merger.add(Result::load(file), file);
    }
    const Result result = merger.result();
    if (!arguments.has("--force")) {
        check_nothing_lost(output, result.data());
    }
    result.save(output);
    print_message(fmt::format("{}\nThe result is in {}", summary_of(result), output));
    return ExitCode::done;
}

}  // namespace

Command merge_command() {
    return {.name = "merge",
            .summary = "Add up results of one set-up that were run with different seeds",
            .parameters =
                {{.name = "RESULTS", .help = "Result files, merged ones too", .takes = Takes::many, .required = true},
                 {.name = "-o,--output", .help = "The merged result", .required = true, .value_name = "RESULT.json"},
                 {.name = "--force", .help = "Overwrite another result", .takes = Takes::nothing}},
            .examples = {"ewjets merge seed-*.json -o all.json", "ewjets merge all.json seed-101.json -o all.json"},
            .run = merge_files};
}

}  // namespace ewjets::app
