#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "ewjets/result.hpp"
#include "support/program.hpp"

namespace ewjets::testing {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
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

}  // namespace ewjets::testing
