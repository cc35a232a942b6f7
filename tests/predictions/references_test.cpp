#include <gtest/gtest.h>

#include "support/comparisons.hpp"

namespace ewjets::testing {
namespace {

TEST(References, HadronicCrossSection) {
    const Pulls pulls = against_reference_totals(2e-4);
    EXPECT_TRUE(agree(pulls)) << pulls.summary();
}

TEST(References, PublishedTable) {
    const Pulls pulls = against_published_totals(2e-4);
    EXPECT_EQ(pulls.size(), 24U);
    EXPECT_LE(pulls.largest(), 3.5) << pulls.summary();
}

TEST(References, Distributions) {
    for (const std::string energy : {"mz", "172"}) {
        const Pulls pulls = against_reference_distributions(run_and_predict(reference_setup(energy, 2e-3)), energy);
        EXPECT_TRUE(agree(pulls)) << energy << "\n" << pulls.summary();
    }
}

}  // namespace
}  // namespace ewjets::testing
