#include <gmock/gmock.h>

#include <cmath>
#include <sstream>

#include "ewjets/card.hpp"
#include "support/program.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

using ::testing::HasSubstr;

TEST(Command, EveryCommandHasHelpWithExamples) {
    const Workspace folder;
    EXPECT_THAT(folder.run({"--version"}).out, ::testing::MatchesRegex("ewjets [0-9.]+\n"));
    std::istringstream names(
        folder.shell("ewjets --help | awk '/^$/ {on = 0} on && /^  [a-z]/ {print $1} /^Commands/ {on = 1}'").out);
    int count = 0;
    for (std::string name; names >> name; ++count) {
        EXPECT_THAT(folder.run({name, "--help"}).out, HasSubstr("Examples:\n  "));
    }
    EXPECT_GE(count, 2);
}

TEST(Command, MistakesExitWithTwoAndTheNearestName) {
    const Workspace folder;
    for (const auto& [line, message] : {std::pair{"ewjets inti", "did you mean 'init'?"},
                                        {"ewjets init --froce", "did you mean '--force'?"},
                                        {"ewjets init -o absent/card.toml", "cannot write"},
                                        {"ewjets amplitude tree-qqga", "POINTS is required"},
                                        {"ewjets amplitude tre-qqga x", "did you mean 'tree-qqga'?"},
                                        {"ewjets amplitude tree-qqga x", "cannot read 'x'"},
                                        {"ewjets amplitude tree-qqga x --set run.seed=2", "[model]"}}) {
        const Outcome outcome = folder.shell(line);
        EXPECT_EQ(outcome.exit_code, 2) << line;
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.out, "");
    }
    EXPECT_EQ(folder.shell("ewjets init > /dev/full").exit_code, 1);
}

TEST(Command, InitWritesACardAndKeepsAnExistingOne) {
    const Workspace folder;
    ASSERT_EQ(folder.run({"init", "-o", "card.toml", "--set", "beams.sqrt_s=206"}).exit_code, 0);
    EXPECT_EQ(folder.run({"init", "-o", "card.toml"}).exit_code, 2);
    EXPECT_EQ(read_card(folder.path("card.toml")).setup().beams.sqrt_s, 206);
    EXPECT_EQ(folder.run({"init", "-o", "card.toml", "--force"}).exit_code, 0);
    EXPECT_FALSE(read_card(folder.path("card.toml")).setup().beams.sqrt_s);
}

TEST(Command, AmplitudeGivesARowForARowHoweverTheFileWasSaved) {
    const Workspace folder;
    std::filesystem::copy(source_directory() / "tests/data/reference/points/tree-qqga.csv", folder.path("points.csv"));
    const Outcome clean = folder.run({"amplitude", "tree-qqga", "points.csv"});
    std::istringstream table(clean.out);
    const std::vector<Row> ours = read_rows(table);
    const std::vector<Row> reference = reference_table("points/tree-qqga.csv");
    ASSERT_EQ(ours.size(), reference.size());
    for (std::size_t i = 0; i < ours.size(); ++i) {
        EXPECT_NEAR(ours[i].number("tree") / reference[i].number("tree"), 1, 1e-8);
    }
    EXPECT_EQ(folder
                  .shell("(echo 'My points'; echo; tr ',.a-z' ';,A-Z' < points.csv) | sed 's/$/\\r/' |"
                         "iconv -t UTF-16 | ewjets amplitude tree-qqga -")
                  .out,
              clean.out);
    EXPECT_NE(folder.run({"amplitude", "tree-qqga", "points.csv", "--set", "model.z_mass=92"}).out, clean.out);

    const Outcome bad = folder.shell("sed '3s/,[udb],/,t,/' points.csv > bad.csv; ewjets amplitude tree-qqga bad.csv");
    EXPECT_EQ(bad.exit_code, 2);
    EXPECT_THAT(bad.err, HasSubstr("bad.csv:3: the flavour is 't'"));
    EXPECT_EQ(bad.out, "");
}

}  // namespace
}  // namespace ewjets::testing
