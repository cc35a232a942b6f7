#include <cmath>

#include "ewjets/prediction.hpp"
#include "run/commands.hpp"

namespace ewjets::testing {
namespace {

using ::testing::StartsWith;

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

}  // namespace
}  // namespace ewjets::testing
