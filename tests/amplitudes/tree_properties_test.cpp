#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "amplitudes/four_partons.hpp"
#include "amplitudes/qcd_loop_qqa.hpp"
#include "amplitudes/qcd_loop_qqg.hpp"
#include "kinematics/lorentz.hpp"

namespace ewjets::testing {
namespace {

/// Seeded events. The beams are fitted to the final state, which only has to balance in x and y.
class RandomEvents {
  public:
    Vec uniform(double lo, double hi) {
        Vec values(0.0);
        for (std::size_t i = 0; i < lane_count; ++i) {
            set_lane(values, i, lo + (hi - lo) * std::generate_canonical<double, 53>(engine_));
        }
        return values;
    }

    Momentum<Vec> parton() { return on_shell(uniform(-30, 30), uniform(-30, 30), uniform(-30, 30)); }

    static Momentum<Vec> on_shell(const Vec& x, const Vec& y, const Vec& z) {
        return {sqrt(x * x + y * y + z * z), x, y, z};
    }

    /// Replaces the antiquark's transverse momentum by the one that balances the event.
    template <std::size_t N>
    static Point<Vec, N> balanced(std::array<Momentum<Vec>, N> out) {
        Momentum<Vec> total = out[0];
        for (std::size_t i = 2; i < N; ++i) {
            total = total + out[i];
        }
        out[1] = on_shell(-total.x, -total.y, out[1].z);
        total = total + out[1];
        return {0.5 * (total.e + total.z), 0.5 * (total.e - total.z), out};
    }

    Point<Vec, 3> three() { return balanced<3>({parton(), parton(), parton()}); }
    Point<Vec, 4> four() { return balanced<4>({parton(), parton(), parton(), parton()}); }

    /// Boosted along the beams and turned about them.
    template <std::size_t N>
    Point<Vec, N> transformed(Point<Vec, N> point) {
        const Vec factor = uniform(0.2, 5.0);
        const Angle angle = azimuth(uniform(0.0, 1.0));
        for (Momentum<Vec>& p : point.out) {
            p = rotated_about_z(BeamScaling(factor, 1.0 / factor)(p), angle);
        }
        return {factor * point.electron_energy, point.positron_energy / factor, point.out};
    }

  private:
    std::mt19937_64 engine_{20100307};
};

void expect_close(const Vec& actual, const Vec& expected, const Vec& tolerance) {
    for (std::size_t i = 0; i < lane_count; ++i) {
        EXPECT_NEAR(lane(actual, i), lane(expected, i), std::abs(lane(tolerance, i)));
    }
}

/// The interference is measured against its bound, sqrt(initial final).
void expect_close(const PhotonEmission& actual, const PhotonEmission& expected, double relative) {
    const Vec bound = sqrt(abs(expected.initial * expected.final));
    expect_close(actual.initial, expected.initial, relative * expected.initial);
    expect_close(actual.final, expected.final, relative * expected.final);
    expect_close(actual.interference.re, expected.interference.re, relative * bound);
    expect_close(actual.interference.im, expected.interference.im, relative * bound);
}

constexpr int property_trials = 20;

TEST(AmplitudeProperties, DoNotChangeUnderBoostsAndRotationsThatKeepTheBeamAxis) {
    RandomEvents random;
    for (int trial = 0; trial < property_trials; ++trial) {
        const Point<Vec, 4> four = random.four();
        const Point<Vec, 4> moved_four = random.transformed(four);
        const Point<Vec, 3> three = random.three();
        const Point<Vec, 3> moved_three = random.transformed(three);
        for (const Helicity quark : helicities) {
            expect_close(tree_qqga(moved_four)[left][quark], tree_qqga(four)[left][quark], 1e-9);
            expect_close(qcd_loop_qqa(moved_three, 900.0).finite[left][quark],
                         qcd_loop_qqa(three, 900.0).finite[left][quark], 1e-7);
        }
        expect_close(tree_qqgg(moved_four).equal, tree_qqgg(four).equal, 1e-9 * tree_qqgg(four).equal);
        expect_close(qcd_loop_qqg(moved_three, 900.0).finite.opposite, qcd_loop_qqg(three, 900.0).finite.opposite,
                     1e-8 * tree_qqg(three).opposite);
    }
}

TEST(AmplitudeProperties, ExchangingQuarkAndAntiquarkFlipsTheirHelicity) {
    RandomEvents random;
    for (int trial = 0; trial < property_trials; ++trial) {
        const Point<Vec, 4> point = random.four();
        Point<Vec, 4> exchanged = point;
        std::swap(exchanged.out[0], exchanged.out[1]);
        expect_close(tree_qqgg(exchanged).equal, tree_qqgg(point).opposite, 1e-10 * tree_qqgg(point).opposite);
    }
}

TEST(AmplitudeProperties, ASoftPhotonFactorisesIntoEikonalCurrents) {
    RandomEvents random;
    for (int trial = 0; trial < property_trials; ++trial) {
        const Point<Vec, 3> born = random.three();
        const auto& [quark, antiquark, gluon] = born.out;
        const Momentum<Vec> photon = Vec(1e-9) * random.parton();
        const auto current = [&](const Momentum<Vec>& a, const Momentum<Vec>& b) {
            return (1.0 / dot(a, photon)) * a - (1.0 / dot(b, photon)) * b;
        };
        const Momentum<Vec> initial = current(born.positron(), born.electron());
        const Momentum<Vec> final = current(quark, antiquark);
        const Vec tree = tree_qqg(born).equal;
        const PhotonEmission emission =
            tree_qqga(RandomEvents::balanced<4>({quark, antiquark, gluon, photon}))[left][left];
        expect_close(
            emission,
            {-dot(initial, initial) * tree, -dot(final, final) * tree, {-dot(initial, final) * tree, Vec(0.0)}}, 1e-5);
    }
}

TEST(AmplitudeProperties, ACollinearGluonFactorisesIntoTheSplittingFunction) {
    RandomEvents random;
    for (int trial = 0; trial < property_trials; ++trial) {
        const Point<Vec, 3> born = random.three();
        const Momentum<Vec>& parent = born.out[0];
        const Vec z = random.uniform(0.2, 0.8);
        constexpr double angle = 1e-6;
        const Momentum<Vec> gluon = rotated_about_z((1.0 - z) * parent, {Vec(std::cos(angle)), Vec(std::sin(angle))});
        const Vec s_pair = z * (1.0 - z) * (square(parent.x) + square(parent.y)) * square(angle);
        const Vec splitting = 2 * c_f * (1.0 + z * z) / ((1.0 - z) * s_pair);

        const auto photon = RandomEvents::balanced<4>({z * parent, born.out[1], gluon, born.out[2]});
        const PhotonEmission tree = tree_qqa(born)[right][left];
        expect_close(tree_qqga(photon)[right][left],
                     {splitting * tree.initial, splitting * tree.final, splitting * tree.interference}, 1e-3);
        expect_close(tree_qqgg(photon).equal / (splitting * tree_qqg(born).equal), Vec(1.0), Vec(1e-3));
    }
}

TEST(AmplitudeProperties, LoopsDependOnTheScaleAsTheirPolesDictate) {
    RandomEvents random;
    const Point<Vec, 3> point = random.three();
    const double log = 1.7;
    const auto low = qcd_loop_qqg(point, 400.0);
    const auto high = qcd_loop_qqg(point, 400.0 * std::exp(log));
    const Vec tree = tree_qqg(point).equal;
    const double beta_0 = 23.0 / 6;
    expect_close(high.pole1.equal, low.pole1.equal + log * low.pole2.equal, 1e-11 * tree);
    expect_close(high.finite.equal,
                 low.finite.equal + log * (low.pole1.equal + beta_0 * tree) + 0.5 * log * log * low.pole2.equal,
                 1e-11 * tree);
}

}  // namespace
}  // namespace ewjets::testing
