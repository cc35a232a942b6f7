#include "model/model.hpp"

#include <gtest/gtest.h>

namespace ewjets {

TEST(Model, GivesThePoleValuesAndTheCouplingOfThePaper) {
    const Model model{ModelInputs{}};
    // arXiv:1003.0986, section 5.2, to the digits printed there.
    EXPECT_NEAR(model.z_mass, 91.1535, 5e-5);
    EXPECT_NEAR(model.z_width, 2.4943, 5e-5);
    EXPECT_NEAR(model.w_mass, 80.375, 5e-4);
    EXPECT_NEAR(model.w_width, 2.140, 5e-4);
    EXPECT_NEAR(1.0 / model.alpha_gmu, 132.49395637, 1e-8);
}

}  // namespace ewjets
