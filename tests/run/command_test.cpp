#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <chrono>
#include <cmath>
#include <csignal>
#include <thread>

#include "ewjets/prediction.hpp"
#include "support/program.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;
using Words = std::vector<std::string>;

/// Tests of the real binary, on a card that runs in a fraction of a second.
class Commands : public ::testing::Test {
  protected:
    Commands() {
        folder.write("card.toml", R"([beams]
sqrt_s = 172
[run]
precision = 2e-2
[[histogram]]
observable = "one_minus_thrust"
edges = [0.02, 0.1, 0.3]
[[histogram]]
observable = "r3"
y_cuts = [0.01]
)");
    }

    /// Each of `words` that holds '=' is a setting.
    static Words run_line(const std::string& output, const Words& words) {
        Words line{"run", "card.toml", "-o", output};
        for (const std::string& word : words) {
            if (word.find('=') != std::string::npos) {
                line.emplace_back("--set");
            }
            line.push_back(word);
        }
        return line;
    }

    Outcome run(const std::string& output, const Words& words = {}, int exit_code = 0) {
        Outcome outcome = folder.run(run_line(output, words));
        EXPECT_EQ(outcome.exit_code, exit_code) << outcome.err;
        return outcome;
    }

    std::string numbers(const std::string& file) {
        const Outcome bins = folder.run({"table", file, "--csv"});
        EXPECT_EQ(bins.exit_code, 0) << bins.err;
        return bins.out + folder.run({"table", file, "--total", "--csv"}).out;
    }

    Result load(const std::string& file) { return Result::load(folder.path(file)); }

    /// Waits until a running process has saved a state that fits.
    void await_checkpoint(const std::string& file, const std::string& holding = "\"checkpoint\"") {
        for (int tries = 0; tries < 12'000; ++tries) {
            if (std::filesystem::exists(folder.path(file)) && folder.read(file).find(holding) != std::string::npos) {
                return;
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        FAIL() << "no checkpoint appeared";
    }

    Workspace folder;
    const Words endless{"run.precision=1e-7", "--checkpoint-seconds", "0.05"};
};

TEST_F(Commands, RunWritesAResultAndASummary) {
    const Outcome outcome = folder.run({"run", "card.toml"});
    EXPECT_EQ(outcome.exit_code, 0);
    EXPECT_EQ(outcome.out, "");
    for (const char* part : {"precision was reached", "asked 2.00e-02", "non-finite", "rescued", "in card.json"}) {
        EXPECT_THAT(outcome.err, HasSubstr(part));
    }
    EXPECT_EQ(outcome.err.find_first_of("\r\x1b"), std::string::npos);
    EXPECT_THAT(folder.files(), ElementsAre("card.json", "card.toml"));
    EXPECT_LE(load("card.json").precision_reached(), 2e-2);

    EXPECT_THAT(numbers("card.json"),
                ::testing::AllOf(StartsWith("observable,lo,hi,A,A_err,gamma,gamma_err,delta_A,delta_A_err,rel_weak,"),
                                 HasSubstr("\nr3,0.01,0.01,"), HasSubstr("\nsqrt_s,born,born_err,rel_weak,")));
    EXPECT_THAT(folder.run({"table", "card.json"}).out, HasSubstr("0.02 - 0.1"));
    EXPECT_THAT(folder.run({"table", "card.json", "--summary"}).out, HasSubstr("precision was reached"));
    EXPECT_THAT(folder.run({"table", "card.json", "--csv", "--columns", "a, QCD"}).out,
                StartsWith("observable,lo,hi,A,A_err,qcd,qcd_err\n"));
    EXPECT_THAT(folder.run({"table", "card.json", "--columns", "rel_we"}).err, HasSubstr("did you mean"));
    EXPECT_EQ(folder.run({"table", "card.json", "--scale", "-1"}).exit_code, 2);
}

TEST_F(Commands, ATerminalGetsABar) {
    if (folder.shell("command -v script").exit_code != 0) {
        GTEST_SKIP() << "needs script(1)";
    }
    const Outcome outcome = folder.shell("TERM=xterm script -qec 'ewjets run card.toml' /dev/null </dev/null");
    EXPECT_THAT(outcome.out, HasSubstr("\r\x1b[K[########################] 100%  precision"));
}

TEST_F(Commands, ADryRunPrintsTheEffectiveCardAndWritesNothing) {
    EXPECT_THAT(run("a.json", {"--dry-run", "run.seed=17"}).out,
                ::testing::AllOf(HasSubstr("seed = 17"), HasSubstr("cos_theta_max = 0.965")));
    EXPECT_THAT(folder.files(), ElementsAre("card.toml"));
}

TEST_F(Commands, ABadOutputIsFoundBeforeTheRun) {
    EXPECT_THAT(run("nowhere/a.json", endless, 2).err, HasSubstr("nowhere"));
    run(".", endless, 2);
    run("card.toml", {"--force"}, 2);
    EXPECT_THAT(folder.files(), ElementsAre("card.toml"));
}

TEST_F(Commands, ThreadsChangeNoDigit) {
    run("one.json", {"run.threads=1"});
    run("five.json", {"run.threads=5"});
    EXPECT_EQ(numbers("one.json"), numbers("five.json"));
}

TEST_F(Commands, NeighbouringSeedsAreIndependent) {
    constexpr int count = 100;
    std::string seeds;
    for (int seed = 0; seed <= count; ++seed) {
        seeds += std::to_string(seed) + ",";
    }
    run("s.json", {"run.corrections=[]", "run.points=8192", "run.seed=[" + seeds + "]"});
    const auto rate = [&](int seed) {
        return predict(load("s-" + std::to_string(seed) + ".json")).histograms[1].bins[0].cells["A"].value();
    };
    // Correlated neighbours would differ by less than their errors say, or by more.
    double mean_square = 0;
    for (int seed = 0; seed < count; ++seed) {
        const Estimate one = rate(seed);
        const Estimate next = rate(seed + 1);
        mean_square += std::pow((one.value - next.value) / std::hypot(one.error, next.error), 2) / count;
    }
    EXPECT_NEAR(mean_square, 1, 0.5);  // three standard deviations
}

TEST_F(Commands, SignalsAndTheTimeLimitLeaveAValidResult) {
    for (const int signal : {SIGINT, SIGTERM}) {
        const std::string file = std::to_string(signal) + ".json";
        Process process = folder.start(run_line(file, endless));
        await_checkpoint(file);
        process.signal(signal);
        const Outcome outcome = process.wait();
        EXPECT_EQ(outcome.exit_code, 3);
        EXPECT_THAT(outcome.err, HasSubstr("interrupted"));
        EXPECT_EQ(load(file).stop_reason(), StopReason::interrupted);
    }
    EXPECT_THAT(run("timed.json", {"run.precision=1e-7", "run.max_seconds=0.001"}, 3).err, HasSubstr("max_seconds"));
    EXPECT_THAT(folder.run({"table", "timed.json", "--csv"}).err, HasSubstr("short of"));
}

TEST_F(Commands, AKilledRunResumesToTheNumbersOfAnUnbrokenOne) {
    const std::string precision = "run.precision=1e-3";
    run("unbroken.json", {precision});
    Process process =
        folder.start(run_line("killed.json", {precision, "run.threads=1", "--checkpoint-seconds", "0.01"}));
    await_checkpoint("killed.json", "\"grids_frozen\": true");
    process.signal(SIGKILL);
    EXPECT_EQ(process.wait().exit_code, 128 + SIGKILL);
    EXPECT_EQ(load("killed.json").stop_reason(), StopReason::checkpoint);
    run("killed.json", {precision, "--resume"});
    EXPECT_EQ(numbers("killed.json"), numbers("unbroken.json"));
}

TEST_F(Commands, ABinThatOneWeightDominatesGetsAWarningEvenInAQuietRun) {
    const Words sparse{"run.points=100", "histogram.1.edges=[0.1, 0.101, 0.102, 0.103, 0.104]", "--quiet"};
    const auto warning = ::testing::ContainsRegex("One weight of the term .* in one_minus_thrust from 0.10");
    EXPECT_THAT(run("a.json", sparse).err, warning);
    EXPECT_THAT(folder.read("a.json"), warning);
    EXPECT_THAT(folder.run({"table", "a.json"}).err, warning);
}

TEST_F(Commands, TooManyBadPointsFailTheRun) {
    // So near to the two-jet limit, the momenta's rounding leaves the loops no accuracy.
    const Outcome outcome = run("a.json", {"run.technical_cut=1e-22", "histogram.1.edges=[1e-20, 1e-19]"}, 1);
    EXPECT_THAT(outcome.err, HasSubstr("too many to trust"));
    EXPECT_THAT(folder.files(), ElementsAre("card.toml"));
}

TEST_F(Commands, OnlyForceOverwritesAnotherResult) {
    run("a.json", {"--resume"});
    run("a.json");
    run("a.json", {"run.precision=5e-3", "--resume"});
    EXPECT_LE(load("a.json").precision_reached(), 5e-3);

    const std::string before = folder.read("a.json");
    EXPECT_THAT(run("a.json", {"beams.sqrt_s=206"}, 2).err, HasSubstr("beams.sqrt_s"));
    EXPECT_THAT(run("a.json", {"beams.sqrt_s=206", "--resume"}, 2).err, HasSubstr("cannot resume"));
    EXPECT_THAT(run("a.json", {"run.seed=2"}, 2).err, HasSubstr("run.seed"));
    EXPECT_THAT(run("a.json", {}, 2).err, HasSubstr("more precise"));
    EXPECT_EQ(folder.read("a.json"), before);
    run("a.json", {"beams.sqrt_s=206", "--force"});
    EXPECT_EQ(load("a.json").setup().beams.sqrt_s, 206);

    folder.write("notes.json", "my notes");
    run("notes.json", {}, 2);
    EXPECT_EQ(folder.read("notes.json"), "my notes");
}

TEST_F(Commands, AFullDiskLeavesTheLastGoodFile) {
    run("a.json");
    const std::string before = folder.read("a.json");
    const Outcome outcome = folder.shell(
        "ulimit -f 16; ewjets run card.toml -o a.json --resume --set run.precision=1e-7 --checkpoint-seconds 0.05");
    EXPECT_EQ(outcome.exit_code, 1);
    EXPECT_THAT(outcome.err, HasSubstr("a.json"));
    EXPECT_EQ(folder.read("a.json"), before);
    EXPECT_THAT(folder.files(), ElementsAre("a.json", "card.toml"));
    EXPECT_EQ(folder.shell("ewjets table a.json >/dev/full").exit_code, 1);
}

TEST_F(Commands, AScanWritesAFileForEachValueAndResumes) {
    run("scan-206.json", {"beams.sqrt_s=206"});
    const std::string single = numbers("scan-206.json");
    const Outcome outcome = run("scan.json", {"beams.sqrt_s=[133, 206]", "--resume"});
    EXPECT_THAT(outcome.err, HasSubstr("Resuming e+e- -> jets at sqrt(s) = 206"));
    EXPECT_THAT(folder.files(), ElementsAre("card.toml", "scan-133.json", "scan-206.json"));
    EXPECT_EQ(load("scan-133.json").setup().beams.sqrt_s, 133);
    EXPECT_EQ(numbers("scan-206.json"), single);
}

TEST_F(Commands, MergeAddsSeedsAndRefusesTheRest) {
    run("s.json", {"run.seed=[1, 2, 3]"});
    const auto merge_into = [&](const std::string& output, Words files) {
        files.insert(files.begin(), {"merge", "-o", output});
        return folder.run(files);
    };
    EXPECT_EQ(merge_into("all.json", {"s-1.json", "s-2.json", "s-3.json"}).exit_code, 0);
    EXPECT_EQ(merge_into("some.json", {"s-3.json", "s-1.json"}).exit_code, 0);
    EXPECT_EQ(merge_into("some.json", {"s-2.json", "some.json"}).exit_code, 0);
    EXPECT_EQ(folder.read("some.json"), folder.read("all.json"));

    folder.write("cut.json", folder.read("s-2.json").substr(0, 5000));
    run("other.json", {"run.seed=4", "selection.cos_theta_max=0.9"});
    for (const auto& [file, cause] :
         {std::pair{"s-2.json", "seed 2"}, {"cut.json", "damaged"}, {"other.json", "cos_theta_max"}}) {
        const Outcome outcome = merge_into("new.json", {"all.json", file});
        EXPECT_EQ(outcome.exit_code, 2);
        EXPECT_THAT(outcome.err, ::testing::AllOf(HasSubstr(file), HasSubstr(cause)));
    }
    EXPECT_FALSE(std::filesystem::exists(folder.path("new.json")));
    EXPECT_EQ(merge_into("s-3.json", {"s-1.json", "s-2.json"}).exit_code, 2);
    EXPECT_THAT(run("all.json", {"--resume"}, 2).err, HasSubstr("merged"));
}

TEST_F(Commands, TheSlurmExampleEndsInAMergedResult) {
    // A stand-in for sbatch that runs each job at once.
    folder.write("sbatch", R"(#!/bin/sh
last=1
for word; do case $word in --array=1-*) last=${word#*1-} ;; esac; done
cat >job.sh
for id in $(seq "$last"); do SLURM_ARRAY_TASK_ID=$id SLURM_CPUS_PER_TASK=2 sh job.sh || exit 1; done
echo 4711
)");
    const std::string script = source_directory() / "examples/slurm/submit.sh";
    const Outcome outcome = folder.shell("chmod +x sbatch; PATH=$PWD:$PATH '" + script + "' card.toml 2 'my jobs'");
    ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
    EXPECT_THAT(load("my jobs/merged.json").seeds(), ElementsAre(1, 2));
}

#ifdef EWJETS_MPIEXEC

/// Open MPI's settings for containers and small machines.
const std::string mpirun =
    "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 "
    "OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe "
    "ASAN_OPTIONS=detect_leaks=0 " EWJETS_MPIEXEC;

TEST_F(Commands, RanksChangeNoDigit) {
    run("alone.json", {"beams.sqrt_s=[133, 172]"});
    const Outcome outcome = folder.shell(
        mpirun + " -n 3 ewjets run card.toml -o ranks.json --set run.threads=2 --set 'beams.sqrt_s=[133, 172]'");
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr("The ranks exchanged"));
    EXPECT_EQ(numbers("ranks-133.json"), numbers("alone-133.json"));
    EXPECT_EQ(numbers("ranks-172.json"), numbers("alone-172.json"));
}

TEST_F(Commands, RanksPassOnTheExitCode) {
    EXPECT_EQ(folder.shell(mpirun + " -n 2 ewjets run card.toml --set run.sead=1").exit_code, 2);
    EXPECT_EQ(folder.shell(mpirun + " -n 2 ewjets run card.toml --set run.precision=1e-7 --set run.max_seconds=0.2")
                  .exit_code,
              3);
    EXPECT_EQ(load("card.json").stop_reason(), StopReason::time_limit);
}

/// Two ranks, each of which leaves its process number in a file "rank-N" and then becomes `ewjets run`.
Process start_ranks(const Workspace& folder, const std::string& options) {
    const std::string rank = "echo $$ >rank-${OMPI_COMM_WORLD_RANK:-$PMI_RANK}; exec \"$0\" run card.toml " + options;
    return {{"sh", "-c", "exec env " + mpirun + " -n 2 sh -c \"$0\" \"$1\"", rank, program_path()}, folder.path()};
}

TEST_F(Commands, ASignalToAnyRankStopsThemAllWithAValidResult) {
    for (const std::string rank : {"0", "1"}) {
        const std::string file = rank + ".json";
        Process ranks = start_ranks(folder, "--set run.precision=1e-7 --checkpoint-seconds 0.05 -o " + file);
        await_checkpoint(file);
        kill(std::stoi(folder.read("rank-" + rank)), SIGTERM);
        EXPECT_EQ(ranks.wait().exit_code, 3);
        EXPECT_EQ(load(file).stop_reason(), StopReason::interrupted);
    }
}

TEST_F(Commands, AKilledRankFailsTheRunAndOneProcessResumesIt) {
    run("unbroken.json", {"run.precision=1e-3"});
    Process ranks = start_ranks(folder, "--set run.precision=1e-3 --checkpoint-seconds 0.01 -o killed.json");
    await_checkpoint("killed.json");
    kill(std::stoi(folder.read("rank-1")), SIGKILL);
    EXPECT_NE(ranks.wait().exit_code, 0);
    EXPECT_NE(load("killed.json").stop_reason(), StopReason::precision);
    run("killed.json", {"run.precision=1e-3", "--resume"});
    EXPECT_EQ(numbers("killed.json"), numbers("unbroken.json"));
}
#endif

}  // namespace
}  // namespace ewjets::testing
