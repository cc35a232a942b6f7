#include <csignal>

#include "run/commands.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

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

/// Open MPI's settings for containers and small machines. Open MPI leaks memory of its own, and its TCP transport takes
/// two locks in either order, which the sanitizers would report. So the ranks share memory ("vader").
const std::string mpirun =
    "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 "
    "OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe "
    "OMPI_MCA_btl=self,vader ASAN_OPTIONS=detect_leaks=0 " EWJETS_MPIEXEC;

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
