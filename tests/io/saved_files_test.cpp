#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/program.hpp"

namespace ewjets::testing {
namespace {

/// The real binary on a card, a table of coefficients and a measurement, each saved in many ways.
class SavedFiles : public ::testing::Test {
  protected:
    SavedFiles() {
        folder.write("card", R"(title = "René"
[beams]
sqrt_s = 91.0
[run]
corrections = ["qcd"]
precision = 1e-1
[[histogram]]
observable = "one_minus_thrust"
edges = [0.05, 0.1, 0.2]
)");
        folder.write("coefficients",
                     "observable,lo,hi,C,C_err\n"
                     "one_minus_thrust,0.05,0.1,100.0,3\n"
                     "one_minus_thrust,0.1,0.2,30.5,1e-1\n");
        folder.write("data",
                     "#: name: Table 1\n"
                     "#: description: by René\n"
                     "THRUST LOW,THRUST HIGH,(1/SIG)*D(SIG)/DTHRUST,stat +,stat -\n"
                     "0.8,0.9,1.5,1e-1,-1e-1\n"
                     "0.9,0.95,4.0,0.3,-0.3\n");
        EXPECT_EQ(folder.run({"run", "card", "-o", "result.json"}).exit_code, 0);
    }

    /// What `command` prints for the file "saved", which `filter` makes from a clean one.
    Outcome on_saved(const std::string& clean, const std::string& filter, const std::string& command) {
        return folder.shell("(" + filter + ") <" + clean + " >saved && " + command);
    }

    void expect_same_output(const std::string& clean, std::vector<std::string> filters, const std::string& command) {
        filters.insert(filters.end(), {R"(printf '\357\273\277'; cat)", R"(sed 's/$/\r/')", "iconv -f UTF-8 -t UTF-16",
                                       "iconv -f UTF-8 -t WINDOWS-1252", "sed 's/^/ /; s/$/  /; G'",
                                       R"(sed 's/\.0\b//; s/1e-1/1d-1/g')"});
        const Outcome expected = on_saved(clean, "cat", command);
        ASSERT_EQ(expected.exit_code, 0) << expected.err;
        ASSERT_NE(expected.out, "");
        for (const std::string& filter : filters) {
            const Outcome outcome = on_saved(clean, filter, command);
            EXPECT_EQ(outcome.out, expected.out) << filter << '\n' << outcome.err;
        }
    }

    void expect_refusal(const std::string& clean, const std::string& filter, const std::string& command,
                        const std::string& cause) {
        const Outcome outcome = on_saved(clean, filter, command);
        EXPECT_EQ(outcome.exit_code, 2) << filter;
        EXPECT_THAT(outcome.err, ::testing::HasSubstr(cause));
    }

    Workspace folder;
    const std::string use_card = "ewjets run saved --dry-run";
    const std::string use_coefficients = "ewjets table result.json --csv --nnlo saved";
    const std::string use_data = "ewjets compare result.json saved --csv --no-plot";
    const std::string with_semicolons = "tr ',.' ';,'";
    const std::string with_title = "echo 'My table'; cat";
};

TEST_F(SavedFiles, GiveTheResultOfTheCleanFile) {
    expect_same_output("card", {"sed '/title/!y/abcdefghijklmnopqrstuvwxyz/ABCDEFGHIJKLMNOPQRSTUVWXYZ/'"}, use_card);
    expect_same_output("coefficients", {with_semicolons, with_title, "tr a-z A-Z"}, use_coefficients);
    expect_same_output("data", {with_semicolons, with_title, "sed '3y/THRUSLOW/thruslow/'"}, use_data);
}

TEST_F(SavedFiles, ARowThatFailedInASpreadsheetIsNotTakenForAComment) {
    for (const std::string error : {"#DIV/0!", "#N/A", "#NAME?", "#WERT!"}) {
        expect_refusal("data", "sed '4s|^[^,]*|" + error + "|'", use_data, "saved:4: '" + error + "' is not a number");
        expect_refusal("data", "sed '5s|[^,][^,]*|" + error + "|g'", use_data, "saved:5: '" + error + "'");
    }
    const std::string comments = "cat; echo '#0.7,0.8,1,0,0'; echo '#CHECK!,,,'; echo '#why?,see,above'";
    EXPECT_EQ(on_saved("data", comments, use_data).out, on_saved("data", "cat", use_data).out);
}

TEST_F(SavedFiles, BeyondALimitAreRefused) {
    expect_refusal("card", "cat; yes '# more' | head -c 20000000", use_card, "limit");
    expect_refusal("card", "printf 'title = '; yes [ | head -n 1000", use_card, "nest");
    expect_refusal("card", "grep -v edges; echo 'bins = 1000000'; echo 'range = [0.1, 0.2]'", use_card, "20000");
}

}  // namespace
}  // namespace ewjets::testing
