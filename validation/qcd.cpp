#include <gtest/gtest.h>

#include <cmath>
#include <iostream>

#include "model/fermions.hpp"
#include "numerics/constants.hpp"
#include "support/comparisons.hpp"
#include "support/eerad3_table.hpp"

namespace ewjets::testing {
namespace {

void expect_qcd_agreement(const std::string& title, const Pulls& pulls) {
    std::cout << title << ": " << pulls.size() << " pulls of width " << pulls.width() << "\n" << pulls.summary();
    EXPECT_TRUE(agree(pulls));
}

TEST(Qcd, AgainstEerad3) {
    Eerad3Table table;
    table.setup.run.points = 100'000'000;
    const Prediction ours = run_and_predict(table.setup);
    expect_qcd_agreement("A", table.pulls(ours, "A"));
    expect_qcd_agreement("B", table.pulls(ours, "B"));
}

// <C> is a moment of the energy-energy correlation, which is known in closed form (Dixon, Luo, Shtabovenko, Yang and
// Zhu, arXiv:1801.03219). This tests B ten times more sharply than the table does.
TEST(Qcd, MeanCParameterInClosedForm) {
    const double zeta3 = std::riemann_zeta(3.0);
    const double pi4 = square(pi_squared);
    const double exact = c_f * (t_r * light_quark_count * (18759.0 / 140 - 7 * pi_squared - 2728 * zeta3 / 35) +
                                c_f * (-8947.0 / 224 + 101 * pi_squared / 24 + 2 * pi4 / 15 - 201 * zeta3 / 7) +
                                c_a * (-209821.0 / 840 + 247 * pi_squared / 18 - 8 * pi4 / 15 + 7057 * zeta3 / 35));
    auto setup = Eerad3Table().setup;
    setup.histograms = {{.observable = Observable::c_parameter, .moments = {1.0}}};
    setup.run.points = 60'000'000;
    const Estimate ours = run_and_predict(setup).histograms.front().bins.front().cells["B"].value();
    std::cout << "B of <C>: " << ours.value << " +- " << ours.error << " against " << exact << "\n";
    EXPECT_LT(ours.error, 1e-4 * exact);
    EXPECT_NEAR(ours.value, exact, 4 * ours.error);
}

TEST(Qcd, UnphysicalSettings) {
    auto setup = Eerad3Table().setup;
    setup.beams = {.sqrt_s = 172.0, .electron_polarisation = -0.8, .positron_polarisation = 0.3};
    setup.selection.cos_theta_max = 0.9;
    setup.run.points = 15'000'000;
    const Prediction standard = run_and_predict(setup);
    const auto compare = [&](const std::string& title, double dipole_alpha, double technical_cut) {
        setup.run.dipole_alpha = dipole_alpha;
        setup.run.technical_cut = technical_cut;
        ++setup.run.seed;
        expect_qcd_agreement(title, qcd_pulls(run_and_predict(setup), standard));
    };
    compare("dipole_alpha = 0.1", 0.1, 1e-10);
    compare("dipole_alpha = 0.01", 0.01, 1e-10);
    compare("technical_cut = 1e-8", 1.0, 1e-8);
    compare("technical_cut = 1e-12", 1.0, 1e-12);
}

}  // namespace
}  // namespace ewjets::testing
