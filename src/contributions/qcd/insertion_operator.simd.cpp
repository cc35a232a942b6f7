#include "contributions/qcd/insertion_operator.hpp"

#include <cmath>

#include "model/fermions.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// One emitter's dipole at mu^2 = s_ik, per unit of colour charge T_i^2.
Laurent<double> integrated_kernel(double gamma, double constant, double alpha) {
    const double log_alpha = std::log(alpha);
    return {1.0, gamma, constant - pi_squared / 2 - square(log_alpha) + gamma * (alpha - log_alpha)};
}

Laurent<double> integrated_quark_kernel(double alpha) { return integrated_kernel(1.5, 3.5, alpha); }

Laurent<double> integrated_gluon_kernel(double alpha) {
    return integrated_kernel(gluon_anomalous_dimension / c_a, 67.0 / 18 - 10.0 / 9 * t_r * light_quark_count / c_a,
                             alpha);
}

}  // namespace

Laurent<double> integrated_dipoles_qq(double alpha) {
    const Laurent<double> quark = integrated_quark_kernel(alpha);
    return {2 * c_f * quark.pole2, 2 * c_f * quark.pole1, 2 * c_f * quark.finite};
}

Laurent<Vec> integrated_dipoles_qqg(const Point<Vec, 3>& point, double alpha) {
    const Laurent<double> quark = integrated_quark_kernel(alpha);
    const Laurent<double> gluon = integrated_gluon_kernel(alpha);
    Laurent<Vec> sum{Vec(0.0), Vec(0.0), Vec(0.0)};
    const auto add_pair = [&](std::size_t emitter_leg, std::size_t partner_leg, const Laurent<double>& partner,
                              double colour) {
        const Vec log = xsimd::log(point.s() / invariant(point.out[emitter_leg], point.out[partner_leg]));
        const double gamma = quark.pole1 + partner.pole1;
        sum.pole2 += Vec(2 * colour);
        sum.pole1 += colour * (2.0 * log + gamma);
        sum.finite += colour * (log * (log + gamma) + quark.finite + partner.finite);
    };
    add_pair(0, 1, quark, c_f - c_a / 2);
    add_pair(0, 2, gluon, c_a / 2);
    add_pair(1, 2, gluon, c_a / 2);
    return sum;
}

}  // namespace ewjets::inline EWJETS_UNIT
