#pragma once

#include <cmath>
#include <random>

#include "ewjets/setup.hpp"
#include "kinematics/point.hpp"
#include "numerics/constants.hpp"

namespace ewjets::testing::electroweak {

/// Euler angles: about z, then y, then z.
struct Turn {
    double first = 0.0;
    double polar = 0.0;
    double last = 0.0;

    [[nodiscard]] Momentum<double> operator()(Momentum<double> p) const {
        const auto rotate = [](double& a, double& b, double angle) {
            const double turned = a * std::cos(angle) - b * std::sin(angle);
            b = a * std::sin(angle) + b * std::cos(angle);
            a = turned;
        };
        rotate(p.x, p.y, first);
        rotate(p.z, p.x, polar);
        rotate(p.x, p.y, last);
        return p;
    }
};

/// Before the turn the quark moves along z.
inline Point<double, 2> two_jet_point(double sqrt_s, const Turn& turn) {
    const double e = sqrt_s / 2;
    return {e, e, {turn({e, 0.0, 0.0, e}), turn({e, 0.0, 0.0, -e})}};
}

/// y_ij = s_ij / s, with 3, 4, 5 the quark, the antiquark and the gluon.
inline Point<double, 3> three_jet_point(double sqrt_s, double y_35, double y_45, const Turn& turn) {
    const double e = sqrt_s / 2;
    const double y_34 = 1 - y_35 - y_45;
    const double x_3 = 1 - y_45;
    const double transverse = 2 * e * std::sqrt(y_34 * y_35 * y_45) / x_3;
    const auto recoiling = [&](double x, double y_with_quark, double p_x) {
        return turn({e * x, p_x, 0.0, e * (x - 2 * y_with_quark / x_3)});
    };
    return {e,
            e,
            {turn({e * x_3, 0.0, 0.0, e * x_3}), recoiling(1 - y_35, y_34, transverse),
             recoiling(y_35 + y_45, y_35, -transverse)}};
}

/// Seeded points, with the quark within the default angular cut.
class RandomPoints {
  public:
    explicit RandomPoints(unsigned seed) : engine_(seed) {}

    double uniform(double low, double high) { return low + (high - low) * static_cast<double>(engine_()) * 0x1p-64; }
    double log_uniform(double low, double high) { return low * std::pow(high / low, uniform(0.0, 1.0)); }
    Turn turn() { return {uniform(0.0, 2 * pi), std::acos(uniform(-0.965, 0.965)), uniform(0.0, 2 * pi)}; }

    /// Far from the measured values, so that every order of the masses occurs.
    ModelInputs inputs() {
        ModelInputs inputs;
        inputs.z_mass = uniform(60.0, 130.0);
        inputs.w_mass = inputs.z_mass * uniform(0.7, 0.95);
        inputs.z_width = log_uniform(0.01, 5.0);
        inputs.w_width = log_uniform(0.01, 5.0);
        inputs.top_mass = log_uniform(20.0, 500.0);
        inputs.higgs_mass = log_uniform(20.0, 1000.0);
        return inputs;
    }

    Point<double, 2> two_jets(double sqrt_s) { return two_jet_point(sqrt_s, turn()); }

    /// Distributed like the soft and collinear emission, down to y_min.
    Point<double, 3> three_jets(double sqrt_s, double y_min = 0.01) {
        while (true) {
            const double y_35 = log_uniform(y_min, 1.0);
            const double y_45 = log_uniform(y_min, 1.0);
            if (1 - y_35 - y_45 > y_min) {
                return three_jet_point(sqrt_s, y_35, y_45, turn());
            }
        }
    }

  private:
    std::mt19937_64 engine_;
};

}  // namespace ewjets::testing::electroweak
