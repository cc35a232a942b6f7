#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <random>

#include "phase_space/edge_space.hpp"
#include "phase_space/photon_channel.hpp"

namespace ewjets {
namespace {

constexpr double energy = 200;
const double two_particle_volume = 1 / (8 * pi);
const double three_particle_volume = square(energy) / (256 * std::pow(pi, 3));
const double four_particle_volume = std::pow(energy, 4) / (24576 * std::pow(pi, 5));

/// A sum of plain Monte Carlo integrals over the unit cube.
struct CubeIntegral {
    void add(const std::function<Vec(std::span<const Vec>)>& function, std::size_t points = 40000) {
        std::array<Vec, 7> u{};
        Vec sum(0.0);
        Vec squares(0.0);
        for (std::size_t point = 0; point < points; point += lane_count) {
            for (Vec& coordinate : u) {
                for (std::size_t index = 0; index < lane_count; ++index) {
                    set_lane(coordinate, index, (static_cast<double>(engine() >> 12U) + 0.5) * 0x1p-52);
                }
            }
            const Vec weight = function(u) / static_cast<double>(points);
            sum += weight;
            squares += square(weight);
        }
        value += xsimd::hadd(sum);
        variance += std::max(xsimd::hadd(squares) - square(xsimd::hadd(sum)) / static_cast<double>(points), 0.0);
    }

    void expect(double exact, double exact_variance = 0) const {
        const double error = std::sqrt(variance + exact_variance);
        EXPECT_NEAR(value, exact, 4 * error + 1e-10 * exact);
        EXPECT_LT(error, 0.02 * exact);
    }

    double value = 0;
    double variance = 0;
    std::mt19937_64 engine{1};
};

/// The weight, or NaN unless the momenta are massless and add up to those of the beams.
template <std::size_t N>
Vec checked_weight(const WeightedPoint<N>& sample) {
    Momentum<Vec> missing = sample.point.electron() + sample.point.positron();
    Vec error(0.0);
    for (const Momentum<Vec>& p : sample.point.out) {
        missing = missing - p;
        error += abs(dot(p, p)) / energy;
    }
    error += abs(missing.e) + sqrt(spatial_dot(missing, missing));
    return select(error < Vec(1e-8 * energy) || sample.weight == Vec(0.0), sample.weight, Vec(std::nan("")));
}

TEST(PhaseSpace, BornEventsHaveTheKnownVolume) {
    constexpr double y_min = 0.01;
    const auto expect_volume = [](const auto& space, double volume) {
        CubeIntegral integral;
        integral.add([&](std::span<const Vec> u) { return checked_weight(space(u)); });
        integral.expect(volume);
    };
    const double volume = three_particle_volume * square(1 - 2 * y_min);
    expect_volume(BornSpace<2>(energy, Map::flat(-1, 1), {y_min}), two_particle_volume);
    expect_volume(BornSpace<3>(energy, Map::flat(-1, 1), {y_min}), volume);
    expect_volume([](auto u) { return EdgeSpace<2>(energy, 0.9, {y_min}, 0.5)(u, Vec(0.8)); }, two_particle_volume);
    expect_volume([](auto u) { return EdgeSpace<3>(energy, 0.9, {y_min}, 0.5)(u, Vec(0.8)); }, volume);
}

/// A broad Z keeps the weights of a flat integrand even.
std::vector<PhotonWindow> all_windows(const Selection& cuts) {
    return photon_windows(Model(ModelInputs{.z_width = 25}), square(energy), cuts, {});
}

/// `function` must not change under quark <-> antiquark or z <-> -z.
template <std::size_t N, class Function>
CubeIntegral over_photon_channels(const Selection& cuts, const Function& function) {
    CubeIntegral integral;
    for (const PhotonWindow& window : all_windows(cuts)) {
        for (const Partner partner : partners_in(window, N)) {
            const PhotonChannel<N> channel(energy, window, partner, {});
            integral.add([&](std::span<const Vec> u) {
                const WeightedPoint<N + 1> sample = channel(u);
                return checked_weight(sample) * function(sample.point);
            });
        }
    }
    return integral;
}

TEST(PhaseSpace, PhotonChannelsAddUpToTheKnownVolume) {
    const auto one = [](const auto& /*point*/) { return Vec(1.0); };
    for (const Selection cuts : {Selection{}, Selection{.s_fraction_min = 0.1}}) {
        over_photon_channels<2>(cuts, one).expect(three_particle_volume);
        over_photon_channels<3>(cuts, one).expect(four_particle_volume);
    }
}

TEST(PhaseSpace, PhotonChannelsAddUpToAFlatDensity) {
    // Each of four particles is isotropic, with the density 6 x (1 - x) in x = 2 E / sqrt(s): <x^2> = 3/10.
    const auto expect_moment = [](std::size_t leg, std::size_t image) {
        const auto moment = [=](const Point<Vec, 4>& point) {
            return 2.0 * (square(point.out[leg].z) + square(point.out[image].z)) / square(energy);
        };
        over_photon_channels<3>({}, moment).expect(0.1 * four_particle_volume);
    };
    expect_moment(quark_leg, antiquark_leg);
    expect_moment(gluon_leg, gluon_leg);
    expect_moment(3, 3);
}

TEST(PhaseSpace, ThePhotonGluonJetIsCovered) {
    const PhotonGluonJet region(energy, {.photon_y_cut = 0.05});
    const PhotonWindow window{"hard", Map::flat(0.2, 1), true};
    const auto volume_inside = [&](const WeightedPoint<4>& sample) {
        return where(region.contains(sample.point), checked_weight(sample));
    };
    CubeIntegral by_channels;
    for (const Partner partner : partners_in(window, 3)) {
        const PhotonChannel<3> channel(energy, window, partner, {.collinear_exponent = 0});
        by_channels.add([&](std::span<const Vec> u) { return volume_inside(channel(u)); }, 160000);
    }
    CubeIntegral direct;
    direct.add([&](std::span<const Vec> u) { return volume_inside(region(window, u)); }, 160000);
    direct.expect(by_channels.value, by_channels.variance);
}

}  // namespace
}  // namespace ewjets
