#include <gtest/gtest.h>

#include <iostream>

#include "support/comparisons.hpp"

namespace ewjets::testing {
namespace {

TEST(References, HadronicCrossSection) {
    const Pulls pulls = against_reference_totals(3e-5);
    std::cout << pulls.summary();
    EXPECT_TRUE(agree(pulls));
}

TEST(References, PublishedTable) {
    const Pulls pulls = against_published_totals(3e-5);
    std::cout << pulls.summary();
    EXPECT_EQ(pulls.size(), 24U);
    EXPECT_LE(pulls.largest(), 3.5);
}

void compare_distributions(const std::string& energy) {
    const Pulls pulls = against_reference_distributions(run_and_predict(reference_setup(energy, 3e-4)), energy);
    std::cout << pulls.summary();
    EXPECT_TRUE(agree(pulls));
}

TEST(References, DistributionsAtTheZ) { compare_distributions("mz"); }
TEST(References, DistributionsAt172) { compare_distributions("172"); }

}  // namespace
}  // namespace ewjets::testing
