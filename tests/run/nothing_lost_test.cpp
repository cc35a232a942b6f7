#include <cmath>
#include <csignal>
#include <list>
#include <map>
#include <sstream>

#include "run/commands.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

TEST_F(Commands, ABadOutputIsFoundBeforeTheRun) {
    EXPECT_THAT(run("nowhere/a.json", endless, 2).err, HasSubstr("nowhere"));
    run(".", endless, 2);
    run("card.toml", {"--force"}, 2);
    EXPECT_THAT(folder.files(), ElementsAre("card.toml"));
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

TEST_F(Commands, ACheckpointOfVersionOneResumes) {
    std::filesystem::copy_file(source_directory() / "tests/data/results/version-1-checkpoint.json",
                               folder.path("old.json"));
    folder.write("card.toml",
                 "[beams]\nsqrt_s = 172\n[[histogram]]\nobservable = 'one_minus_thrust'\nedges = [0.06, 0.09]\n");
    run("old.json", {"run.precision=5e-4", "--resume"});
    EXPECT_EQ(load("old.json").stop_reason(), StopReason::precision);

    std::istringstream table(folder.run({"table", "old.json", "--csv"}).out);
    const Row bin = read_rows(table).at(0);
    const Row reference = reference_table("distributions-172.csv").at(3);
    ASSERT_EQ(bin.number("lo"), reference.number("lo"));
    for (const std::string column : {"A", "rel_nlo", "rel_ll", "rel_ew"}) {
        const double error = std::hypot(bin.number(column + "_err"), reference.number(column + "_err"));
        EXPECT_NEAR(bin.number(column), reference.number(column), 4.8 * error) << column;
    }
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

TEST_F(Commands, ARunMovesAsideForOneThatTookItsOutputMeanwhile) {
    // Scans check all their outputs at the start, so the second value is sure to come too late.
    Process scan = folder.start(run_line("a.json", {"beams.sqrt_s=[133, 172]", "run.precision=1e-7",
                                                    "run.max_seconds=2", "--checkpoint-seconds", "0.05"}));
    await_checkpoint("a-133.json");
    scan.signal(SIGSTOP);
    run("a-172.json", {"beams.sqrt_s=206"});
    folder.write("a-172-spare-1.json", "my notes");
    scan.signal(SIGCONT);
    const Outcome outcome = scan.wait();
    EXPECT_EQ(outcome.exit_code, 1);
    EXPECT_THAT(outcome.err, HasSubstr("this run is saved in a-172-spare-2.json"));
    EXPECT_EQ(load("a-172.json").setup().beams.sqrt_s, 206);
    EXPECT_EQ(folder.read("a-172-spare-1.json"), "my notes");
    EXPECT_EQ(load("a-172-spare-2.json").setup().beams.sqrt_s, 172);
    EXPECT_EQ(load("a-172-spare-2.json").stop_reason(), StopReason::time_limit);
}

TEST_F(Commands, OfJobsThatShareAnOutputOneSucceedsAndNoneIsLost) {
    std::list<Process> jobs;
    for (const std::string seed : {"1", "2", "3", "4"}) {
        jobs.emplace_back(Words{program_path(), "run", "card.toml", "--set", "run.seed=" + seed}, folder.path());
    }
    std::map<int, std::size_t> exit_codes;
    for (Process& job : jobs) {
        ++exit_codes[job.wait().exit_code];
    }
    const std::size_t refused = exit_codes[2];  // these started after the first had ended
    EXPECT_EQ(exit_codes[0], 1);
    EXPECT_EQ(exit_codes[1], 3 - refused);
    EXPECT_EQ(folder.shell("ewjets merge card*.json -o all.json").exit_code, 0);
    EXPECT_EQ(load("all.json").seeds().size(), 4 - refused);
}

TEST_F(Commands, CheckpointsGoOnToAFileBehindStandardOutput) {
    const Outcome outcome = folder.shell(
        "ewjets run card.toml -o /dev/stdout --set run.precision=1e-7 --set run.max_seconds=1 "
        "--checkpoint-seconds 0.05 >a.json");
    EXPECT_EQ(outcome.exit_code, 3);
    EXPECT_EQ(load("a.json").stop_reason(), StopReason::time_limit);
    EXPECT_THAT(folder.files(), ElementsAre("a.json", "card.toml"));
}

TEST_F(Commands, AnExportReplacesAnExportButNoResult) {
    run("s.json", {"run.seed=[1, 2]"});
    const auto export_to = [&](const std::string& file) {
        return folder.run({"export", "s-1.json", "--format", "uhi", "-o", file});
    };
    EXPECT_THAT(export_to("s-2.json").err, HasSubstr("s-2.json holds a result"));
    EXPECT_THAT(load("s-2.json").seeds(), ElementsAre(2));
    EXPECT_EQ(export_to("uhi.json").exit_code, 0);
    EXPECT_EQ(export_to("uhi.json").exit_code, 0);
}

}  // namespace
}  // namespace ewjets::testing
