#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "support/comparisons.hpp"

/// Whether the errors that a run states are the scatter that it has, and whether stopping on them biases it.
namespace ewjets::testing {
namespace {

constexpr std::size_t seed_count = 40;
constexpr double seeds = seed_count;

/// By column, then by bin.
using Numbers = std::map<std::string, std::vector<Estimate>>;

Numbers numbers_of(const Prediction& prediction) {
    Numbers numbers;
    for (const std::string column : {"born", "rel_weak", "rel_nlo", "rel_ll"}) {
        numbers["total " + column].push_back(prediction.total[column].value());
    }
    for (const HistogramPrediction& histogram : prediction.histograms) {
        for (const BinPrediction& bin : histogram.bins) {
            for (const std::string column :
                 {"A", "gamma", "delta_A", "rel_weak", "rel_nlo", "rel_ll", "rel_ew", "rel_ew_ll", "rel_four_quark"}) {
                numbers[column].push_back(bin.cells[column].value());
            }
        }
    }
    return numbers;
}

Estimate mean_over(const std::vector<Numbers>& runs, const std::string& column, std::size_t bin) {
    Estimate mean;
    for (const Numbers& run : runs) {
        mean.value += run.at(column)[bin].value / seeds;
        mean.error = std::hypot(mean.error, run.at(column)[bin].error / seeds);
    }
    return mean;
}

void study(const std::string& energy, double precision, const Numbers& long_run) {
    std::vector<Numbers> runs;
    Setup setup = reference_setup(energy, precision);
    for (setup.run.seed = 1; setup.run.seed <= seed_count; ++setup.run.seed) {
        runs.push_back(numbers_of(run_and_predict(setup)));
    }
    fmt::print("precision {}\n", precision);
    Pulls bias;
    for (const auto& [column, bins] : long_run) {
        Pulls scatter;
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            const Estimate mean = mean_over(runs, column, bin);
            bias.add("bias", fmt::format("{} {}", column, bin), mean, bins[bin]);
            for (const Numbers& run : runs) {
                scatter.add(column, "", run.at(column)[bin], {mean.value, 0.0});
            }
        }
        const double width = scatter.width() * std::sqrt(seeds / (seeds - 1));
        fmt::print("  {:<16} {:>5} pulls, width {:.2f}, worst {:.1f}\n", column, scatter.size(), width,
                   scatter.largest());
        EXPECT_NEAR(width, 1.0, bins.size() == 1 ? 0.35 : 0.15) << column;
        EXPECT_LT(scatter.largest(), 5.5) << column;  // Student's t for 64 replicas passes this once in a million
    }
    fmt::print("{}", bias.summary());
    EXPECT_TRUE(agree(bias));
}

void study(const std::string& energy) {
    Setup setup = reference_setup(energy, 2e-4);
    setup.run.seed = 1000;
    const Numbers long_run = numbers_of(run_and_predict(setup));
    study(energy, 1e-2, long_run);
    study(energy, 1e-3, long_run);
}

TEST(Seeds, AtTheZ) { study("mz"); }
TEST(Seeds, At172) { study("172"); }

}  // namespace
}  // namespace ewjets::testing
