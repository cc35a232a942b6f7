#include <gtest/gtest.h>

#include <cmath>
#include <iostream>

#include "support/comparisons.hpp"

namespace ewjets::testing {
namespace {

Setup polarised_with_other_cuts(Setup setup) {
    setup.beams.electron_polarisation = -0.8;
    setup.beams.positron_polarisation = 0.3;
    setup.selection = {.cos_theta_max = 0.9, .s_fraction_min = 0.5, .photon_fraction_max = 0.7, .photon_y_cut = 0.01};
    return setup;
}

Prediction by_method(Setup setup, Method method, double precision) {
    setup.run.method = method;
    setup.run.precision = precision;
    setup.run.seed = 1 + static_cast<std::uint64_t>(method);
    return run_and_predict(setup);
}

/// The errors are small enough to show a difference of 5e-4 in the cross section, or of 5e-3 in a bin.
void compare_methods(const Setup& setup) {
    Setup total = setup;
    total.histograms.clear();
    const Prediction subtracted = by_method(setup, Method::subtraction, 5e-4);
    const Estimate subtracted_total = by_method(total, Method::subtraction, 3e-5).total["rel_nlo"].value();
    for (const Method method : {Method::two_cutoff, Method::one_cutoff}) {
        Pulls totals;
        totals.add("sigma_had", "rel_nlo", by_method(total, method, 1e-4).total["rel_nlo"].value(), subtracted_total);
        Pulls bins;
        add_bin_pulls(bins, by_method(setup, method, 1.2e-3), subtracted, {"rel_nlo"});
        std::cout << (method == Method::two_cutoff ? "two cut-offs" : "one cut-off") << ": differences up to "
                  << totals.largest_difference() << " and " << bins.largest_difference() << "\n"
                  << totals.summary() << bins.summary();
        EXPECT_LT(totals.largest(), 4.0);
        EXPECT_LT(totals.largest_difference(), 5e-4);
        EXPECT_TRUE(agree(bins));
        EXPECT_LT(bins.largest_difference(), 5e-3);
    }
}

TEST(Slicing, AtTheZ) { compare_methods(reference_setup("mz", 1e-3)); }
TEST(Slicing, At172) { compare_methods(reference_setup("172", 1e-3)); }
TEST(Slicing, PolarisedAtTheZ) { compare_methods(polarised_with_other_cuts(reference_setup("mz", 1e-3))); }
TEST(Slicing, PolarisedAt172) { compare_methods(polarised_with_other_cuts(reference_setup("172", 1e-3))); }

}  // namespace
}  // namespace ewjets::testing
