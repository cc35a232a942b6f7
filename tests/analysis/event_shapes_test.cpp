#include "analysis/event_shapes.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/jets.hpp"
#include "plain_events.hpp"

namespace ewjets::testing {
namespace {

using Values = std::vector<double>;

auto near(const Values& expected, double tolerance) {
    return ::testing::Pointwise(::testing::DoubleNear(tolerance), expected);
}

/// The energy-energy correlation enters by its moments in 1 - cos, which any wrong angle or weight would change.
constexpr int correlation_moments = 4;

/// 1 - T, rho, B_W, B_T, C and the moments, from their definitions.
Values brute_force_shapes(const Particles& particles) {
    const double energy = sum_of(particles).e();
    const Particle axis = thrust_axis(particles);
    std::array<Particles, 2> hemispheres;
    std::array<double, 2> broadenings{};
    std::array<std::array<double, 3>, 3> theta{};
    for (const Particle& p : particles) {
        const std::size_t side = spatial_product(p, axis) > 0 ? 0 : 1;
        hemispheres[side].push_back(p);
        broadenings[side] += (p - spatial_product(p, axis) / axis.modp2() * axis).modp() / (2 * energy);
        for (int a = 0; a < 3; ++a) {
            for (int b = 0; b < 3; ++b) {
                theta[a][b] += p[a] * p[b] / (p.modp() * energy);
            }
        }
    }
    double minors = 0;  // the sum of the products of two eigenvalues
    for (int a = 0; a < 3; ++a) {
        const int b = (a + 1) % 3;
        minors += theta[a][a] * theta[b][b] - square(theta[a][b]);
    }
    Values values = {one_minus_thrust_of(particles),
                     std::max(sum_of(hemispheres[0]).m2(), sum_of(hemispheres[1]).m2()) / square(energy),
                     std::max(broadenings[0], broadenings[1]), broadenings[0] + broadenings[1], 3 * minors};
    for (int power = 1; power <= correlation_moments; ++power) {
        double& moment = values.emplace_back();
        for (const Particle& a : particles) {
            for (const Particle& b : particles) {
                moment += a.e() * b.e() / square(energy) * std::pow(1 - cosine_between(a, b), power);
            }
        }
    }
    return values;
}

Values our_shapes(const Particles& particles, const Selection& cuts = no_cuts) {
    return with_observed(particles, cuts, [](const auto& event) {
        const ThrustShapes shapes = thrust_shapes(event);
        Values values = {lane(shapes.one_minus_thrust, 0), lane(shapes.heavy_jet_mass, 0),
                         lane(shapes.wide_broadening, 0), lane(shapes.total_broadening, 0),
                         lane(c_parameter(event), 0)};
        for (int power = 1; power <= correlation_moments; ++power) {
            double& moment = values.emplace_back();
            for (const EnergyPair& pair : energy_pairs(event)) {
                moment += lane(pair.weight, 0) * std::pow(lane(pair.one_minus_cos, 0), power);
            }
        }
        return values;
    });
}

/// With y23 of every algorithm and scheme.
Values all_observables(const Particles& particles) {
    using enum Recombination;
    Values values = our_shapes(particles);
    for (const JetAlgorithm algorithm : {JetAlgorithm::durham, JetAlgorithm::jade}) {
        for (const Recombination scheme : {e, e0, p, p0}) {
            values.push_back(with_observed(particles, no_cuts, [&](const auto& event) {
                return lane(jet_scales(event, {algorithm, scheme}).y23, 0);
            }));
        }
    }
    return values;
}

TEST(EventShapes, AgreeWithBruteForce) {
    constexpr Selection cuts{.cos_theta_max = 0.9, .s_fraction_min = 0};
    RandomEvents random;
    for (int trial = 0; trial < 4000; ++trial) {
        const Particles event = random.event(trial % 4 == 0 ? 3 : 4);
        if (const Particles seen = in_acceptance(event, cuts); seen.size() > 1) {
            ASSERT_THAT(our_shapes(event, cuts), near(brute_force_shapes(at_rest(seen)), 1e-8)) << trial;
        }
    }
}

TEST(EventShapes, HaveTheirKnownValuesForATetrahedron) {
    const double energy = std::sqrt(3.0);
    const Values shapes =
        our_shapes({{1, 1, 1, energy}, {1, -1, -1, energy}, {-1, 1, -1, energy}, {-1, -1, 1, energy}});
    EXPECT_THAT(Values(shapes.begin(), shapes.begin() + 5),
                near({1 - 1 / energy, 1.0 / 6, 1 / std::sqrt(24.0), 1 / std::sqrt(6.0), 1}, 1e-14));
}

TEST(Observables, AreInfraredSafe) {
    RandomEvents random;
    for (int trial = 0; trial < 1000; ++trial) {
        const Particles three = random.event(3);
        const auto position = static_cast<std::ptrdiff_t>(trial % 4);
        Particles soft = three;
        soft.insert(soft.begin() + position, random.massless(1e-7));
        ASSERT_THAT(all_observables(soft), near(all_observables(three), 1e-6)) << trial;

        Particles collinear = three;
        const double share = random.uniform();
        collinear[trial % 3] *= 1 - share;
        collinear.insert(collinear.begin() + position, share * three[trial % 3]);
        ASSERT_THAT(all_observables(collinear), near(all_observables(three), 1e-9)) << trial;
    }
}

TEST(Observables, DoNotChangeUnderRotationsBoostsAndPermutations) {
    RandomEvents random;
    for (int trial = 0; trial < 1000; ++trial) {
        const Particles event = random.event(3 + trial % 2);
        Particles moved = event;
        std::rotate(moved.begin(), moved.begin() + trial % 3, moved.end());
        const Particle velocity = random.massless(1.0) + Particle(0, 0, 0, 0.5);
        const std::array<Particle, 2> mirrors = {random.massless(1.0), random.massless(1.0)};
        for (Particle& p : moved) {
            for (const Particle& normal : mirrors) {  // two reflections make a rotation
                p -= 2 * spatial_product(p, normal) * Particle(normal.px(), normal.py(), normal.pz(), 0);
            }
            p.boost(velocity);
        }
        ASSERT_THAT(all_observables(moved), near(all_observables(event), 1e-9)) << trial;
    }
}

}  // namespace
}  // namespace ewjets::testing
