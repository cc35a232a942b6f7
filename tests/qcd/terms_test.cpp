#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "amplitudes/four_partons.hpp"
#include "amplitudes/qcd_loop_qqg.hpp"
#include "contributions/qcd/insertion_operator.hpp"
#include "contributions/qcd/pair_channel.hpp"
#include "contributions/qcd/sectors.hpp"
#include "contributions/qcd/terms.hpp"

namespace ewjets::testing {
namespace {

constexpr double test_energy = 200.0;
constexpr std::array<Sector, 3> all_sectors = {Sector::quark, Sector::gluon, Sector::abelian};

class Cube {
  public:
    double number() { return std::generate_canonical<double, 53>(engine_); }

    template <std::size_t N>
    std::array<Vec, N> next(double margin = 0.0) {
        std::array<Vec, N> u;
        for (Vec& coordinate : u) {
            for (std::size_t i = 0; i < lane_count; ++i) {
                set_lane(coordinate, i, margin + (1.0 - 2 * margin) * number());
            }
        }
        return u;
    }

    /// With 1 - T above 0.02.
    DipoleBorn<3> born(Sector sector) { return ThreePartonDipoles(test_energy, legs_of(sector), 0.02)(next<4>()); }

  private:
    std::mt19937_64 engine_{9605323};
};

double largest(const Vec& values) {
    double result = 0.0;
    for (std::size_t i = 0; i < lane_count; ++i) {
        result = std::isnan(lane(values, i)) ? HUGE_VAL : std::max(result, std::abs(lane(values, i)));
    }
    return result;
}

void expect_physical(const Point<Vec, 4>& point, const Mask& used) {
    Momentum<Vec> missing = point.electron() + point.positron();
    for (const Momentum<Vec>& p : point.out) {
        missing = missing - p;
        EXPECT_LT(largest(where(used, dot(p, p) / square(p.e))), 1e-10);
    }
    EXPECT_LT(largest(where(used, abs(missing.e) + sqrt(spatial_dot(missing, missing)))), 1e-11 * test_energy);
}

/// The mean of a weight must be the volume of four-body phase space, within four standard errors.
template <class Weight>
void expect_four_body_volume(const Weight& next_weight) {
    constexpr int count = 8000;
    const double volume = std::pow(test_energy, 4) / (24576 * std::pow(pi, 5));
    double sum = 0.0;
    double squares = 0.0;
    for (std::size_t i = 0; i < count / lane_count; ++i) {
        const Vec weight = next_weight() / volume;
        sum += xsimd::hadd(weight) / count;
        squares += xsimd::hadd(weight * weight) / count;
    }
    const double error = std::sqrt((squares - sum * sum) / count);
    EXPECT_LT(error, 0.06);
    EXPECT_NEAR(sum, 1.0, 4 * error);
}

TEST(QcdPhaseSpace, DipoleChannelsFillFourBodyPhaseSpace) {
    Cube cube;
    for (const Sector sector : all_sectors) {
        expect_four_body_volume([&] {
            const DipoleBorn<3> born = ThreePartonDipoles(test_energy, legs_of(sector), 1e-6)(cube.next<4>());
            const Splitting splitting = split(born.frame, cube.next<3>());
            expect_physical(subtracted_emission(sector, born, splitting).point, Mask(true));
            return born.weight * splitting.weight;
        });
    }
}

TEST(QcdPhaseSpace, PairChannelFillsFourBodyPhaseSpace) {
    Cube cube;
    for (const double z_mass : {91.0, 300.0}) {
        const PairChannel channel(Model({.z_mass = z_mass}), test_energy);
        expect_four_body_volume([&] {
            const auto [point, weight] = channel(cube.next<7>());
            expect_physical(point, weight != Vec(0.0));
            return weight;
        });
    }
}

TEST(QcdPhaseSpace, PolarCoordinateCoversTheSphereWithItsDerivativeAsWeight) {
    Cube cube;
    const auto [u, scale] = cube.next<2>(0.01);
    const auto at = [width = square(square(scale))](const Vec& x) { return polar_coordinate_near(0.965, width, x); };
    constexpr double step = 1e-5;
    const Vec slope = (at(u + step).value - at(u - step).value) / (2 * step);
    EXPECT_LT(largest(slope / at(u).jacobian - 1.0), 1e-4);
    for (const double fixed_point : {0.0, 0.5, 1.0}) {
        EXPECT_LT(largest(at(Vec(fixed_point)).value - fixed_point), 1e-12);
    }
}

/// A sector's share of the squared amplitude at given momenta.
Vec sector_square(Sector sector, const Momentum<Vec>& i, const Momentum<Vec>& j, const Momentum<Vec>& k,
                  const Momentum<Vec>& other) {
    const Vec z = dot(i, k) / dot(i + j, k);
    const Vec y = dot(i, j) / (dot(i, j) + dot(i + j, k));
    const Vec beam(test_energy / 2);
    const DipoleBorn<3> only_other_leg{{beam, beam, {other, other, other}}, {}, {}};
    return subtracted_emission(sector, only_other_leg, {y, z, 1.0 - z, {}, i, j, k, {}}).real;
}

/// All final states with four partons, for a left-handed electron, over the sum of the Born couplings.
Vec four_parton_square(const Point<Vec, 4>& point, const Model& model) {
    const std::array<Flavour, 5> quarks = {up, down, down, up, bottom};
    const double s = square(test_energy);
    const auto summed = [](const ByHelicity<Vec>& squares) { return squares[left][left] + squares[left][right]; };
    double couplings = 0.0;
    Vec four_quarks(0.0);
    for (std::size_t first = 0; first < quarks.size(); ++first) {
        couplings += std::norm(model.exchange(quarks[first], left, left, s));
        four_quarks += 0.25 * summed(tree_qqqq(point, model, s, quarks[first]));
        for (std::size_t second = 0; second < first; ++second) {
            four_quarks += summed(tree_qqpp(point, model, s, quarks[first], quarks[second]));
        }
    }
    return 0.5 * (tree_qqgg(point).equal + tree_qqgg(point).opposite) + four_quarks / couplings;
}

// With the Z out of the way, Furry's theorem takes the singlet terms out of the sum over permutations.
TEST(QcdSectors, AddUpToTheCompleteAmplitudesOverAllPermutations) {
    const Model photon_only({.z_mass = 9e9, .w_mass = 8e9});
    Cube cube;
    for (int trial = 0; trial < 4; ++trial) {
        const DipoleBorn<3> born = cube.born(Sector::gluon);
        Point<Vec, 4> point = subtracted_emission(Sector::gluon, born, split(born.frame, cube.next<3>(0.2))).point;
        const auto p = point.out;
        std::array<std::size_t, 4> order = {0, 1, 2, 3};
        Vec sectors(0.0);
        Vec complete(0.0);
        do {
            point.out = {p[order[0]], p[order[1]], p[order[2]], p[order[3]]};
            complete += four_parton_square(point, photon_only);
            for (const Sector sector : all_sectors) {
                sectors += sector_square(sector, point.out[0], point.out[1], point.out[2], point.out[3]);
            }
        } while (std::next_permutation(order.begin(), order.end()));
        EXPECT_LT(largest(sectors / complete - 1.0), 1e-9);
    }
}

/// Coordinates for which `split` gives this y and about this 1 - z.
std::array<Vec, 3> splitting_at(double y, const Vec& one_minus_z, const Vec& u_azimuth) {
    Vec u_share(0.0);
    for (std::size_t i = 0; i < lane_count; ++i) {
        set_lane(u_share, i, std::log1p(lane(one_minus_z, i) / y) / -std::log(y));
    }
    return {Vec(std::pow(y, 0.25)), u_share, u_azimuth};
}

TEST(QcdDipoles, MatchEachSectorInItsCollinearLimitAtEveryAzimuth) {
    Cube cube;
    for (int trial = 0; trial < 30; ++trial) {
        const auto [share, turn, polar] = cube.next<3>(0.05);
        for (const Sector sector : all_sectors) {
            const DipoleBorn<3> born = cube.born(sector);
            const auto emission =
                subtracted_emission(sector, born, split(born.frame, splitting_at(1e-12, share, turn)));
            EXPECT_LT(largest(emission.real / emission.dipole - 1.0), 2e-4);  // of order sqrt(y / 0.02 / 0.05)
        }
        const DipoleBorn<2> born = two_parton_dipole(test_energy, polar);
        const auto emission = subtracted_emission(born, split(born.frame, splitting_at(1e-12, share, turn)));
        EXPECT_LT(largest(emission.real / emission.dipole - 1.0), 2e-5);
    }
}

TEST(QcdDipoles, MatchEachSectorInItsSoftLimitAtEveryAngle) {
    Cube cube;
    for (int trial = 0; trial < 30; ++trial) {
        const auto [slope, turn] = cube.next<2>(0.05);
        for (const Sector sector : all_sectors) {
            const DipoleBorn<3> born = cube.born(sector);
            const Splitting splitting = split(born.frame, splitting_at(1e-9, 1e-9 * slope / (1.0 - slope), turn));
            const auto emission = subtracted_emission(sector, born, splitting);
            EXPECT_LT(largest(emission.real / emission.dipole - 1.0), 1e-4);
        }
    }
}

TEST(QcdDipoles, TwoGluonPolarisationsAddUpToTheTree) {
    Cube cube;
    const DipoleBorn<3> born = cube.born(Sector::gluon);
    const HelicityPair tree = tree_qqg(born.point);
    const Vec sum = polarised_qqg(born.point, born.frame.in_plane) + polarised_qqg(born.point, born.frame.normal);
    EXPECT_LT(largest(sum / (tree.equal + tree.opposite) - 1.0), 1e-11);
}

TEST(QcdDipoles, GluonPolarisationIsGaugeInvariant) {
    Cube cube;
    const DipoleBorn<3> born = cube.born(Sector::gluon);
    const Momentum<Vec> shifted = born.frame.in_plane + Vec(0.3) * born.point.out[2];
    EXPECT_LT(largest(polarised_qqg(born.point, shifted) / polarised_qqg(born.point, born.frame.in_plane) - 1.0), 1e-9);
}

TEST(QcdDipoles, CancelThePolesOfTheLoop) {
    Cube cube;
    for (int trial = 0; trial < 10; ++trial) {
        const Point<Vec, 3> point = cube.born(Sector::quark).point;
        const Vec tree = tree_qqg(point).equal;
        const Laurent<HelicityPair> loop = qcd_loop_qqg(point, square(test_energy));
        const Laurent<Vec> dipoles = integrated_dipoles_qqg(point, 0.3);
        EXPECT_LT(largest(loop.pole2.equal / tree + dipoles.pole2), 1e-9);
        EXPECT_LT(largest(loop.pole1.equal / tree + dipoles.pole1), 1e-9);
    }
}

/// The mean of the weights that are added, and its variance.
struct RunningMean {
    double count = 0.0;
    double sum = 0.0;
    double squares = 0.0;

    [[nodiscard]] double value() const { return sum / count; }
    [[nodiscard]] double variance() const { return (squares / count - square(value())) / count; }
};

/// The four-quark term of <C^2> in nb, from the formula for a cross section and on another phase space.
RunningMean four_quarks_from_first_principles(const Model& model, double sqrt_s, Cube& cube) {
    const double s = square(sqrt_s);
    const double couplings = square(4 * pi * model.alpha_gmu) * square(8 * pi_squared);  // e^6 g^2 / (a a_s)
    const double factor = 389379.304 * couplings / (2 * s) / 4 / 4;  // spin average, identical quarks
    const ThreePartonDipoles born_space(sqrt_s, legs_of(Sector::gluon), 1e-3);
    RunningMean mean;
    while (mean.count < 60000) {
        const DipoleBorn<3> born = born_space(cube.next<4>());
        const Splitting splitting = split(born.frame, cube.next<3>());
        const Point<Vec, 4> point = subtracted_emission(Sector::gluon, born, splitting).point;
        const auto squares = tree_qqqq_interference(point, model, s);
        Vec sum(0.0);
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                sum += 2.0 * squares[up][electron][quark] + 3.0 * squares[down][electron][quark];
            }
        }
        // The amplitude peaks in four pairs alike; this phase space follows one of them.
        const auto peak = [&](std::size_t i, std::size_t j) { return 1.0 / abs(dot(point.out[i], point.out[j])); };
        const Vec share = 4.0 * peak(2, 3) / (peak(2, 3) + peak(0, 1) + peak(0, 3) + peak(1, 2));
        const Vec c = c_parameter(Selector({.cos_theta_max = 1.0}, s).observe(point));
        const Vec weight =
            where(splitting.y > Vec(1e-9), factor * born.weight * splitting.weight * share * sum * c * c);
        mean = {mean.count + lane_count, mean.sum + xsimd::hadd(weight), mean.squares + xsimd::hadd(weight * weight)};
    }
    return mean;
}

RunningMean four_quark_term(const Setup& setup, Cube& cube) {
    Terms terms;
    add_four_quark_interference(std::make_shared<const Collision>(setup), terms);
    const auto evaluator = make_contribution(terms.front(), setup).integrand->make_evaluator();
    Tally tally{{0.0}, {0.0}, {0.0}};
    constexpr std::size_t block_count = 8000;
    std::vector<double> coordinates(PairChannel::dimensions * block_granularity);
    const std::vector<double> jacobians(block_granularity, 1.0);
    for (std::size_t block = 0; block < block_count; ++block) {
        std::generate(coordinates.begin(), coordinates.end(), [&] { return cube.number(); });
        evaluator->add({block_granularity, coordinates, jacobians}, tally, nullptr);
    }
    EXPECT_EQ(tally.non_finite, 0U);
    return {block_count * block_granularity, tally.sums[0], tally.squares[0]};
}

TEST(FourQuarkTerm, IsTheCrossSectionOfItsAmplitude) {
    ewjets::Setup setup;
    setup.selection.cos_theta_max = 1.0;
    setup.histograms = {{.observable = Observable::c_parameter, .moments = {2.0}}};
    Cube cube;
    const RunningMean term = four_quark_term(setup, cube);
    const RunningMean expected = four_quarks_from_first_principles(Model({}), collision_energy(setup), cube);
    const double error = std::sqrt(term.variance() + expected.variance());
    EXPECT_LT(error, 0.08 * std::abs(expected.value()));
    EXPECT_NEAR(term.value(), expected.value(), 4 * error);
}

}  // namespace
}  // namespace ewjets::testing
