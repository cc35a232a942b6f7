#include <gtest/gtest.h>

#include "ewjets/run.hpp"
#include "numerics/vector_unit.hpp"
#include "support/comparisons.hpp"

namespace ewjets::testing {
namespace {

Setup polarised_setup() {
    Setup setup = total_setup(150.0, 3e-3);
    setup.beams.electron_polarisation = 0.8;
    setup.beams.positron_polarisation = -0.3;
    setup.selection = {.cos_theta_max = 0.9, .s_fraction_min = 0.6, .photon_fraction_max = 0.8, .photon_y_cut = 0.01};
    setup.histograms = {{.observable = Observable::one_minus_thrust, .edges = {0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3}},
                        {.observable = Observable::r3, .y_cuts = {0.002, 0.01, 0.03, 0.1}}};
    return setup;
}

TEST(Methods, SlicingAgreesWithSubtraction) {
    const auto setup = polarised_setup();
    const Prediction subtracted = run_and_predict(setup);
    Pulls pulls;
    for (const Method method : {Method::two_cutoff, Method::one_cutoff}) {
        auto sliced = setup;
        sliced.run.method = method;
        sliced.run.seed += static_cast<std::uint64_t>(method);
        add_bin_pulls(pulls, run_and_predict(sliced), subtracted, {"rel_nlo"});
    }
    EXPECT_TRUE(agree(pulls)) << pulls.summary();
}

TEST(Methods, SlicingAgreesOnTheCrossSection) {
    auto setup = polarised_setup();
    setup.histograms.clear();
    setup.run.precision = 2e-4;
    const Estimate subtracted = run_and_predict(setup).total["rel_nlo"].value();
    for (const Method method : {Method::two_cutoff, Method::one_cutoff}) {
        setup.run.method = method;
        Pulls pulls;
        pulls.add("total", "rel_nlo", run_and_predict(setup).total["rel_nlo"].value(), subtracted);
        EXPECT_LT(pulls.largest(), 4.0) << pulls.summary();
    }
}

TEST(Methods, RegulatorsDropOut) {
    auto setup = polarised_setup();
    setup.run.points = 100000;
    const Prediction dimensional = run_and_predict(setup);
    setup.regulators = {.scheme = Regularisation::mass,
                        .uv_scale = 7.0,
                        .ir_scale = 3.0,
                        .factorisation_scale = 2.0,
                        .photon_mass = 1e-3,
                        .quark_mass = 0.1};
    Pulls pulls;
    add_bin_pulls(pulls, run_and_predict(setup), dimensional, {"rel_weak", "rel_nlo"});
    EXPECT_LT(pulls.largest(), 0.05) << pulls.summary();  // the points are the same, up to rounding
}

TEST(VectorUnits, GiveTheSameNumbers) {
    auto setup = polarised_setup();
    setup.run.points = 100000;
    const Prediction widest = run_and_predict(setup);
    for (const VectorUnit unit : usable_vector_units()) {
        Pulls pulls;
        add_bin_pulls(pulls, predict(run(setup, {.vector_unit = std::string(name_of(unit))})), widest,
                      {"A", "gamma", "rel_weak", "rel_nlo", "rel_ll", "rel_four_quark"});
        EXPECT_LT(pulls.largest(), 0.05) << name_of(unit) << "\n" << pulls.summary();
    }
}

}  // namespace
}  // namespace ewjets::testing
