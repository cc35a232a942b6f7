#include "integration/allocation.hpp"

#include <gtest/gtest.h>

namespace ewjets {
namespace {

TEST(Allocation, IsCheaperThanAnyNeighbourOfTheSamePrecision) {
    const std::vector<Claim> claims{{1, 1000, 1, {4e-4}}, {100, 1000, 1, {1e-4}}};
    const Allocation best = allocate(claims, 1e-3, std::nullopt);
    EXPECT_NEAR(best.variances[0], 1e-6, 1e-9);
    const auto cost = [](const Allocation& allocation) { return allocation.points[0] + 100 * allocation.points[1]; };
    for (std::size_t favoured = 0; favoured < claims.size(); ++favoured) {
        std::vector<Claim> forced = claims;
        forced[favoured].least_points = 1.2 * best.points[favoured];
        EXPECT_GT(cost(allocate(forced, 1e-3, std::nullopt)), cost(best));
    }
}

TEST(Allocation, ServesEachFigureAndSparesWhatIsPreciseAlready) {
    const Allocation allocation = allocate(
        {{1, 1000, 1000, {1e-4, 0, 0}}, {1, 1000, 1000, {0, 1e-2, 0}}, {1, 1000, 1000, {0, 0, 1e-8}}}, 1e-3, {});
    EXPECT_NEAR(allocation.variances[0], 1e-6, 1e-8);
    EXPECT_NEAR(allocation.variances[1], 1e-6, 1e-8);
    EXPECT_EQ(allocation.points[2], 1000);
}

TEST(Allocation, SpendsABudget) {
    const Allocation allocation = allocate({{1, 100, 10, {1e-4}}, {7, 100, 10, {1e-3}}}, 1e-3, 1e6);
    EXPECT_NEAR(allocation.points[0] + allocation.points[1], 1e6, 1e2);
}

}  // namespace
}  // namespace ewjets
