#include <random>
#include <stdexcept>

#include "amplitudes/electroweak_loop.hpp"
#include "contributions/collision.hpp"
#include "measure.hpp"
#include "phase_space/born_space.hpp"
#include "phase_space/photon_channel.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

constexpr double bench_energy = 172.0;

std::array<Vec, 7> random_numbers(std::mt19937_64& engine) {
    std::array<Vec, 7> u{};
    for (Vec& number : u) {
        for (std::size_t index = 0; index < lane_count; ++index) {
            set_lane(number, index, std::uniform_real_distribution(0.01, 0.99)(engine));
        }
    }
    return u;
}

/// Using the sum keeps the compiler from dropping the work.
double per_point(double seconds, std::size_t points, double sum) {
    if (!std::isfinite(sum)) {
        throw std::runtime_error("an amplitude is not finite");
    }
    return seconds / static_cast<double>(points);
}

}  // namespace

/// All flavours and helicities, at random points as a run takes them; rescues count.
double seconds_per_loop() {
    std::mt19937_64 engine(1);
    const BornSpace<3> space(bench_energy, Map::flat(-0.965, 0.965), {.y_min = 0.005});
    std::vector<Point<double, 3>> points;
    while (points.size() < 2000) {
        const auto& [quark, antiquark, gluon] = space(random_numbers(engine)).point.out;
        points.push_back({bench_energy / 2, bench_energy / 2, {lane(quark, 0), lane(antiquark, 0), lane(gluon, 0)}});
    }
    const ElectroweakLoop loop(Model({}), bench_energy, {}, {.poles = false, .tolerance = 1e-4});
    double sum = 0.0;
    const double seconds = bench::cpu_seconds([&] {
        for (const Point<double, 3>& point : points) {
            sum += loop.qqg(point).corrections[up][left][left].full.finite;
        }
    });
    return per_point(seconds, points.size(), sum);
}

/// All helicities, with the couplings of all flavours at each point's own hadronic mass.
double seconds_per_tree() {
    std::mt19937_64 engine(1);
    const PhotonChannel<3> channel(bench_energy, {"", Map::flat(0.0, 1.0), true}, Partner::quark, {});
    std::vector<Point<Vec, 4>> points;
    while (points.size() < 64) {
        points.push_back(channel(random_numbers(engine)).point);
    }
    const EmissionCouplings couplings(Model({}), {}, square(bench_energy));
    constexpr std::size_t repeats = 10000;
    Vec sum(0.0);
    const double seconds = bench::cpu_seconds([&] {
        for (std::size_t repeat = 0; repeat < repeats; ++repeat) {
            for (const Point<Vec, 4>& point : points) {
                sum += couplings.at(bench_energy * (bench_energy - 2.0 * point.out[3].e))(tree_qqga(point));
            }
        }
    });
    return per_point(seconds, repeats * points.size() * lane_count, xsimd::hadd(sum));
}

}  // namespace ewjets::inline EWJETS_UNIT
