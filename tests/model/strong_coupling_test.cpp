#include "model/strong_coupling.hpp"

#include <gtest/gtest.h>

#include "model/model.hpp"

namespace ewjets {
namespace {

TEST(StrongCoupling, RunsWithTheTopThreshold) {
    // From a separate evaluation with Lambda_5 = 0.2211 GeV (the paper's 0.221) and Lambda_6 = 0.08935 GeV.
    const StrongCoupling coupling{ModelInputs()};
    for (const auto& [scale, expected] :
         {std::pair{133.0, 0.11128}, {172.0, 0.10738}, {206.0, 0.10504}, {500.0, 0.09490}, {1000.0, 0.08826}}) {
        EXPECT_NEAR(coupling.with_top(scale).value(), expected, 5e-6) << scale;
    }
}

TEST(StrongCoupling, StartsAtTheZPoleAndIsContinuousAtTheTop) {
    const ModelInputs inputs{.alpha_s_mz = 0.125};
    const StrongCoupling coupling(inputs);
    EXPECT_NEAR(coupling.five_flavours(Model(inputs).z_mass).value(), 0.125, 1e-14);
    EXPECT_NEAR(coupling.with_top(inputs.top_mass * (1 + 1e-12)).value(), coupling.with_top(inputs.top_mass).value(),
                1e-12);
    EXPECT_LT(coupling.five_flavours(500).value(), coupling.with_top(500).value() - 5e-4);
    EXPECT_FALSE(coupling.five_flavours(0.3).has_value());
}

}  // namespace
}  // namespace ewjets
