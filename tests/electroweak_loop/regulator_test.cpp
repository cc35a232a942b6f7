#include <gtest/gtest.h>

#include <array>

#include "electroweak_loop/corrections.hpp"
#include "electroweak_loop/points.hpp"

namespace ewjets::testing::electroweak {
namespace {

/// Rounding errors stay below 1e-7 and are multiplied by logarithms of the regulators.
constexpr double regulator_tolerance = 1e-5;

/// The sum of w_IJ term(|s_IJ|, I is a lepton) over ordered pairs of charged legs.
template <std::size_t N, class Term>
double over_dipoles(const Point<double, N>& point, Flavour flavour, const Term& term) {
    const std::array momenta = {point.positron(), point.electron(), point.out[0], point.out[1]};
    const double charge = quark_types[flavour].charge;
    const std::array outgoing_charges = {-1.0, 1.0, charge, -charge};
    double sum = 0.0;
    for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t j = 0; j < 4; ++j) {
            if (i != j) {
                sum -= outgoing_charges[i] * outgoing_charges[j] * term(invariant(momenta[i], momenta[j]), i < 2);
            }
        }
    }
    return sum;
}

/// What is left after adding the universal terms sum w_IJ (1/eps^2 + 3/(2 eps)) (mu^2/|s_IJ|)^eps.
template <std::size_t N>
double remaining_poles(const ElectroweakPoint& result, const Point<double, N>& point, double ir_scale) {
    return largest([&](Flavour f, Helicity e, Helicity q) {
        const Laurent<double>& full = result.corrections[f][e][q].full;
        const auto single_pole = [&](double s_ij, bool) { return 1.5 + std::log(square(ir_scale) / s_ij); };
        return std::hypot(full.pole2 + over_dipoles(point, f, [](double, bool) { return 1.0; }),
                          full.pole1 + over_dipoles(point, f, single_pole));
    });
}

/// With the endpoint terms of its scheme added, the finite part depends on no regulator.
template <std::size_t N>
ElectroweakPoint infrared_finite(const Model& model, const Point<double, N>& point, const Regulators& regulators,
                                 SpoiledTerm spoiled = SpoiledTerm::none) {
    const double sqrt_s = std::sqrt(point.s());
    const auto endpoint = [&](double s_ij, bool lepton) {
        if (regulators.scheme == Regularisation::mass) {
            const double l = std::log(square(lepton ? model.inputs.electron_mass : regulators.quark_mass) / s_ij);
            return std::log(square(regulators.photon_mass) / s_ij) * (l + 1) - l * l / 2 + l / 2;
        }
        const double l = std::log(square(regulators.ir_scale.value_or(sqrt_s)) / s_ij);
        return l * l / 2 + 1.5 * l + 2 + pi_squared / 6;
    };
    ElectroweakPoint result = evaluate(ElectroweakLoop(model, sqrt_s, regulators, {.spoiled = spoiled}), point);
    for (const Flavour flavour : flavours) {
        for (auto& by_quark : result.corrections[flavour]) {
            for (ElectroweakCorrection& correction : by_quark) {
                correction.full.finite += over_dipoles(point, flavour, endpoint);
            }
        }
    }
    return result;
}

/// Calls check(model, point) for both processes, with random inputs and energies.
template <class Check>
void at_random_points(unsigned seed, const Check& check) {
    RandomPoints random(seed);
    for (int i = 0; i < 20; ++i) {
        const double sqrt_s = random.log_uniform(10, 3000);
        const Model model(random.inputs());
        SCOPED_TRACE(sqrt_s);
        check(model, random.two_jets(sqrt_s));
        check(model, random.three_jets(sqrt_s));
    }
}

Regulators with_scales(double uv_scale, double ir_scale) {
    Regulators regulators;
    regulators.uv_scale = uv_scale;
    regulators.ir_scale = ir_scale;
    return regulators;
}

Regulators with_masses(double photon_mass, double quark_mass) {
    Regulators regulators;
    regulators.scheme = Regularisation::mass;
    regulators.photon_mass = photon_mass;
    regulators.quark_mass = quark_mass;
    return regulators;
}

TEST(ElectroweakRegulators, PolesAreTheUniversalOnes) {
    at_random_points(5, [](const Model& model, const auto& point) {
        const ElectroweakLoop loop(model, std::sqrt(point.s()), with_scales(3.0, 40.0));
        EXPECT_LT(remaining_poles(evaluate(loop, point), point, 40.0), regulator_tolerance);
    });
}

TEST(ElectroweakRegulators, ScalesCancel) {
    at_random_points(6, [](const Model& model, const auto& point) {
        EXPECT_LT(distance(infrared_finite(model, point, with_scales(0.5, 2e3)),
                           infrared_finite(model, point, with_scales(1e4, 7.0))),
                  regulator_tolerance);
    });
}

TEST(ElectroweakRegulators, MassesGiveTheSameAsDimensions) {
    at_random_points(7, [](const Model& model, const auto& point) {
        const ElectroweakPoint dimensional = infrared_finite(model, point, {});
        for (const Regulators& regulators : {with_masses(1e-6, 1e-3), with_masses(1e-12, 0.2)}) {
            const ElectroweakPoint result = infrared_finite(model, point, regulators);
            EXPECT_LT(distance(result, dimensional), regulator_tolerance);
            EXPECT_LT(
                largest([&](Flavour f, Helicity e, Helicity q) { return result.corrections[f][e][q].full.pole1; }),
                regulator_tolerance);
        }
    });
}

TEST(ElectroweakRegulators, ASpoiledTermBreaksEachCancellation) {
    const Model model{ModelInputs{}};
    const Point<double, 3> point = RandomPoints(8).three_jets(172.0);
    const auto change = [&](SpoiledTerm spoiled, const Regulators& from, const Regulators& to) {
        return distance(infrared_finite(model, point, from, spoiled), infrared_finite(model, point, to, spoiled));
    };
    constexpr double visible = 100 * regulator_tolerance;
    constexpr SpoiledTerm field = SpoiledTerm::quark_field_constant;
    EXPECT_GT(change(SpoiledTerm::charge_counterterm, with_scales(10, 10), with_scales(100, 10)), visible);
    EXPECT_GT(change(field, with_scales(10, 10), with_scales(10, 100)), visible);
    EXPECT_GT(change(field, with_masses(1e-6, 1e-3), with_masses(1e-8, 1e-3)), visible);
    EXPECT_GT(change(field, with_masses(1e-6, 1e-3), with_masses(1e-6, 1e-2)), visible);
    EXPECT_GT(remaining_poles(ElectroweakLoop(model, 172.0, {}, {.spoiled = field}).qqg(point), point, 172.0), visible);
}

}  // namespace
}  // namespace ewjets::testing::electroweak
