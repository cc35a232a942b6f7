#include <gtest/gtest.h>

#include <cmath>

#include "analysis/selection.hpp"
#include "infrared/integrated_dipoles.hpp"
#include "infrared/slicing.hpp"
#include "infrared/structure_function.hpp"
#include "numerics/dilog.hpp"
#include "numerics/quadrature.hpp"
#include "plain_log.hpp"

/// The formulae are those of arXiv:1003.0986, section 4, with their misprints corrected. The numbers were found
/// from them apart from this program.
namespace ewjets {
namespace {

double first(const Vec& value) { return lane(value, 0); }

Momentum<Vec> in_plane(double e, double cosine, double side = 1) {
    return {Vec(e), Vec(side * e * std::sqrt(1 - cosine * cosine)), Vec(0.0), Vec(e * cosine)};
}

Point<Vec, 2> back_to_back(double beam, double cosine) {
    return {Vec(beam), Vec(beam), {in_plane(beam, cosine), in_plane(beam, -cosine, -1)}};
}

/// What a veto at z_cut = 0.9 adds, fragmentation included.
ChargeParts effect_of_veto(const UnresolvedEmission& method, const Point<Vec, 2>& point) {
    const ChargeParts with = method.photon({point, {Vec(0.9), Vec(0.9)}});
    const ChargeParts without = method.photon({point, {Vec(1.0), Vec(1.0)}});
    return {with.beams - without.beams, with.quarks - without.quarks, with.mixed - without.mixed};
}

TEST(TwoCutoffSlicing, HasTheInitialStateKernel) {
    ewjets::Setup setup;
    setup.model.electron_mass = 0.511e-3;
    setup.run.delta_collinear = 1e-4;
    constexpr double spin_flip = 0.5;
    EXPECT_NEAR(first(TwoCutoffSlicing(setup, 8100).beam_kernel(Vec(0.5))) + spin_flip, 33.63603, 1e-5);

    setup.run.delta_collinear = 2;  // a cone that holds everything is the integrated dipole
    EXPECT_NEAR(first(TwoCutoffSlicing(setup, 8100).beam_kernel(Vec(0.3))),
                first(IntegratedDipoles(setup, 8100).beam_kernel(Vec(0.3))), 1e-12);
}

TEST(TwoCutoffSlicing, HasTheVetoedCone) {
    ewjets::Setup setup;
    setup.run.delta_collinear = 1e-4;
    const ChargeParts effect = effect_of_veto(TwoCutoffSlicing(setup, 6400), back_to_back(40, 0.3));
    EXPECT_NEAR(first(effect.quarks), -2 * -0.92646939, 2e-8);
    EXPECT_EQ(first(effect.mixed), 0);
}

/// The braces of the soft-photon formula, for dE = 0.1 GeV and the default photon mass.
double soft_braces(double e_i, double e_j, double m_i, double m_j, double cosine) {
    const double s_ij = 2 * e_i * e_j * (1 - cosine);
    return 2 * std::log(0.2 / 1e-6) * (2 - 2 * std::log(s_ij / (m_i * m_j))) -
           2 * std::log(4 * e_i * e_j / (m_i * m_j)) + 2 * square(std::log(2 * e_i / m_i)) +
           2 * square(std::log(2 * e_j / m_j)) + 2 * pi_squared / 3 + 2 * first(dilog(Vec(1 - 4 * e_i * e_j / s_ij)));
}

TEST(TwoCutoffSlicing, HasTheSoftPhotonFactor) {
    ASSERT_NEAR(soft_braces(45, 30, 1e-3, 2e-3, 0.3), -526.96596, 1e-5);

    ewjets::Setup setup;
    setup.model.electron_mass = 1e-3;
    setup.regulators = {
        .scheme = Regularisation::mass, .uv_scale = {}, .ir_scale = {}, .factorisation_scale = {}, .quark_mass = 2e-3};
    setup.run.delta_soft = 0.1 / 45;
    const Point<Vec, 2> point{Vec(45.0), Vec(45.0), {in_plane(30, 0.3), in_plane(40, -0.8, -1)}};
    const ChargeParts soft = TwoCutoffSlicing(setup, 8100).photon({point, {Vec(1.0), Vec(1.0)}});
    const ChargeParts singular = SingularFactor(setup.regulators, 1e-3, 8100).photonic(point);

    const auto with_beam = [](double e, double cosine) { return soft_braces(45, e, 1e-3, 2e-3, cosine); };
    EXPECT_NEAR(first(soft.mixed + singular.mixed),
                with_beam(30, 0.3) - with_beam(30, -0.3) - with_beam(40, -0.8) + with_beam(40, 0.8), 1e-9);

    double cones = 0;  // eq. `slicing_final`
    for (const double e : {30.0, 40.0}) {
        const double log = std::log(2 * e * e * setup.run.delta_collinear / square(2e-3));
        cones += (1.5 + 2 * std::log(0.1 / e)) * (1 - log) + 3 - 2 * pi_squared / 3;
    }
    const double cosine = first(spatial_dot(point.out[0], point.out[1])) / (30 * 40);
    EXPECT_NEAR(first(soft.quarks + singular.quarks), cones - soft_braces(30, 40, 2e-3, 2e-3, cosine), 1e-9);
}

TEST(OneCutoffSlicing, GivesTheTwoJetRateOfJade) {
    ewjets::Setup setup;
    setup.run.y_min = 1e-3;
    const Laurent<Vec> singular = SingularFactor({}, 1e-3, 8100).dimensional(Vec(8100.0));
    const Laurent<double> loop{-2, -3, pi_squared - 8};
    const double slices = first(OneCutoffSlicing(setup, 8100).gluon(back_to_back(45, 0.3)));
    const double log = std::log(1e-3);
    EXPECT_EQ(loop.pole2 + 2 * first(singular.pole2), 0);
    EXPECT_EQ(loop.pole1 + 2 * first(singular.pole1), 0);
    EXPECT_NEAR(loop.finite + 2 * first(singular.finite) + slices, -2 * log * log - 3 * log - 1 + pi_squared / 3,
                1e-12);
}

TEST(OneCutoffSlicing, RestoresTheSoftPhotonsBetweenTheCuts) {
    for (const auto& [cosine, delta] : {std::pair{0.0, 7.751}, {0.5, 11.118}}) {
        const Point<Vec, 2> point = back_to_back(45, cosine);
        constexpr std::size_t steps = 400;
        double mean = 0;
        for (std::size_t polar = 0; polar < steps; ++polar) {
            const double theta = pi * (static_cast<double>(polar) + 0.5) / steps;
            for (std::size_t turn = 0; turn < steps; turn += lane_count) {
                Momentum<Vec> n{Vec(1.0), Vec(0.0), Vec(0.0), Vec(std::cos(theta))};
                for (std::size_t index = 0; index < lane_count; ++index) {
                    const double phi = pi * (static_cast<double>(turn + index) + 0.5) / steps;
                    set_lane(n.x, index, std::sin(theta) * std::cos(phi));
                    set_lane(n.y, index, std::sin(theta) * std::sin(phi));
                }
                const Vec excess = OneCutoffSlicing::soft_excess(point, n).for_charge(2.0 / 3);
                mean += 0.5 * pi * std::sin(theta) * xsimd::hadd(excess) / (steps * steps);
            }
        }
        EXPECT_NEAR(mean, delta, 2e-3);
    }
}

/// F(s) of eq. `ncssubplusfrag_ij` at z_cut = 0.9.
double vetoed_dipole_braces(double s) {
    constexpr double z = 0.9;
    return (1 - 12.1 + z / 2) * (1 - z) -
           ((1 - z) * (3 - z) / 2 + 2 * std::log(z)) * std::log(s * z / (square(0.22) * (1 - z))) +
           2 * first(dilog(Vec(1 - z))) + 1.5 * std::log(z);
}

TEST(IntegratedDipoles, HaveTheVetoWithFragmentation) {
    ASSERT_NEAR(vetoed_dipole_braces(2500), 0.36180416, 1e-8);
    const ChargeParts effect = effect_of_veto(IntegratedDipoles({}, 2500), back_to_back(25, 0.4));
    EXPECT_NEAR(first(effect.quarks), -2 * 0.36180416, 2e-8);
    EXPECT_NEAR(first(effect.mixed), 2 * (vetoed_dipole_braces(1250 * 0.6) - vetoed_dipole_braces(1250 * 1.4)), 1e-12);
}

TEST(VetoedRange, HasTheIntegralsOfTheSplittingFunction) {
    for (const double limit : {0.05, 0.5, 0.9, 0.999}) {
        const VetoedRange range{Vec(limit)};
        const Quadrature over_z(0, 1 - limit, {{0, 1e-12}, {1, limit}});
        const auto expect = [&](const Vec& closed_form, const auto& integrand) {
            EXPECT_NEAR(first(closed_form), over_z.integrate(integrand), 1e-7) << limit;
        };
        const auto p = [](const Vec& z) { return (1.0 + z * z) / (1.0 - z); };
        expect(range.polynomial, [](const Vec& z) { return 1.0 + z; });
        expect(range.spin_flip, [](const Vec& z) { return 1.0 - z; });
        expect(range.splitting, p);
        expect(range.soft_log, [&](const Vec& z) { return p(z) * plain_log(1.0 - z); });
        expect(range.hard_log, [&](const Vec& z) { return p(z) * plain_log(z); });
    }
}

TEST(PhotonVeto, ComparesWithTheWholeJet) {
    const Selector selector({}, 84 * 84);
    const Momentum<Vec> quark = in_plane(40, 0.3);
    const Momentum<Vec> gluon = in_plane(2, 0.3);
    const Momentum<Vec> antiquark = in_plane(42, -0.3, -1);
    const Vec beam(42.0);
    const Observed<3> born = selector.observe(Point<Vec, 3>{beam, beam, {quark, antiquark, gluon}});
    EXPECT_NEAR(first(selector.collinear_photon_limit(born, 0)), 0.945, 1e-12);
    EXPECT_NEAR(first(selector.collinear_photon_limit(born, 1)), 0.9, 1e-12);
    for (const double share : {0.93, 0.96}) {
        const Point<Vec, 4> real{beam, beam, {Vec(1 - share) * quark, antiquark, gluon, Vec(share) * quark}};
        EXPECT_EQ(lane(selector.observe(real, Content::with_photon).passed, 0), share < 0.945);
    }
}

TEST(StructureFunction, IsNormalisedUpToTheFourthOrder) {
    const StructureFunction gamma(Model(ModelInputs{}), 8100);
    EXPECT_NEAR(gamma.beta, 2 / (137.03599911 * pi) * (std::log(8100 / square(0.51099892e-3)) - 1), 1e-15);
    const double regular =
        Quadrature(0, 1, {{0, 1e-12}, {1, 1e-10}}).integrate([&](const Vec& loss) { return gamma.regular(loss); });
    EXPECT_NEAR((gamma.soft_norm + regular - 1) / std::pow(gamma.beta, 4), 0.0093, 5e-4);  // the next order is 1e-4
}

}  // namespace
}  // namespace ewjets
