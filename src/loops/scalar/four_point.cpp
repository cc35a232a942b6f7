// Boxes with at least three light-like legs. docs/integrals.md explains the formulae.

#include <stdexcept>

#include "loops/scalar/cancellation.hpp"
#include "loops/scalar/polygon.hpp"
#include "loops/scalar_integrals.hpp"

namespace ewjets::loops {
namespace {

/// No leg is collinear, and only p10 may be off the light cone.
struct FiniteBox {
    template <class Real>
    Fraction<Real> operator()(const Box<Real>& box, const Real& /*mu2*/) const {
        const Real& p10 = box.p[1][0];
        const Real& p20 = box.p[2][0];
        const Real& p31 = box.p[3][1];
        // For real masses the denominator has the imaginary part (p10 - p20 - p31) i0. This sign makes it -i0.
        const int sign = p10 > p20 + p31 ? -1 : 1;
        LogSum<Real> logs;
        logs.add_bubble(sign, p10, box.m(0), box.m(1));
        logs.add_bubble(sign, Real(0.0), box.m(3), box.m(2));
        logs.add_bubble(-sign, p20, box.m(0), box.m(2));
        logs.add_bubble(-sign, p31, box.m(3), box.m(1));

        const std::array m{box.m(0).hard(), box.m(1).hard(), box.m(2).hard(), box.m(3).hard()};
        const Complex<Real> splits = (m[0] - m[3]) * (m[2] - m[1]);
        const Complex<Real> leading = splits + (p20 - p10) * m[3] + p31 * m[0];
        const Complex<Real> trailing = splits + (p31 - p10) * m[2] + p20 * m[1];
        const auto times = static_cast<double>(sign);
        return logs.over_quadratic(times * p20 * p31, times * leading, times * trailing);
    }
};

/// Only p10 is collinear.
struct CollinearBox {
    template <class Real>
    Fraction<Real> operator()(const Box<Real>& box, const Real& mu2) const {
        // The Feynman parameters of propagators 0 and 1 multiply A = a2 t + a3 and B = b2 t + b3, with t = x2/x3.
        const Logged<Real> a2 = virtuality(box.p[2][0], box.m(2));
        const Logged<Real> a3 = virtuality(box.p[3][0], box.m(3));
        const Logged<Real> b2 = virtuality(box.p[2][1], box.m(2));
        const Logged<Real> b3 = virtuality(box.p[3][1], box.m(3));
        const Logged<Real> a_root = a3 / a2;
        const Logged<Real> b_root = b3 / b2;

        LogSum<Real> logs;  // ln(A^2 / (P mu^2))
        logs.add_constant(2.0 * a2.log - real_log(mu2));
        logs.add_root(2, a_root);
        logs.add_bubble(-1, box.p[3][2], box.m(2), box.m(3));

        DilogSum<Real> dilogs;
        dilogs.add(2.0, a2, b2);
        dilogs.add(-2.0, a3, b3);
        const Complex<Real> rest = logs.over_linear(1.0, a_root, dilogs) + logs.over_linear(-1.0, b_root, dilogs);
        return {{{}, a_root.log - b_root.log, rest + dilogs.total()}, a2.value * b3.value - a3.value * b2.value};
    }
};

/// Only propagator 0 is heavy, and the legs at propagator 2 are collinear. Ellis and Zanderighi, arXiv:0712.1851,
/// box 8.
template <class Real>
Integral<Real> soft_box(const Box<Real>& box, const Real& mu2) {
    const auto mass = Logged<Real>::of(box.m(0));
    const Logged<Real> left = virtuality(box.p[1][0], box.m(0));
    const Logged<Real> right = virtuality(box.p[3][0], box.m(0));
    const Logged<Real> across = virtuality(box.p[2][0], box.m(0));
    const auto s = Logged<Real>::below(-box.p[3][1]);
    const Real log_mu2 = real_log(mu2);
    const Complex<Real> log_s = s.log - log_mu2;

    DilogSum<Real> dilogs;
    dilogs.add(2.0, left, across);
    dilogs.add(2.0, right, across);
    dilogs.add(1.0, left * right, s * mass);
    const Complex<Real> logs = 0.5 * (square(log_s) - square(s.log - mass.log)) +
                               2.0 * log_s * (across.log - mass.log) - (left.log - log_mu2) * (left.log - mass.log) -
                               (right.log - log_mu2) * (right.log - mass.log);
    const Complex<Real> pole = left.log + right.log - 2.0 * across.log - log_s;
    return scaled<Real>({1.0, pole, logs - dilogs.total() - zeta2<Real>()}, inverse(s.value * across.value));
}

/// No propagator is heavy, and only p10 may be off the light cone. The same paper, boxes 1 and 2.
template <class Real>
Integral<Real> massless_box(const Box<Real>& box, const Real& mu2) {
    const auto s = Logged<Real>::below(-box.p[2][0] / mu2);
    const auto t = Logged<Real>::below(-box.p[3][1] / mu2);
    Integral<Real> sum = added(double_pole(s.log), double_pole(t.log));
    sum.finite -= 0.5 * square(s.log - t.log) + zeta2<Real>();
    if (box.p[1][0] == 0.0) {
        sum.finite -= 2.0 * zeta2<Real>();
    } else {
        const auto leg = Logged<Real>::below(-box.p[1][0] / mu2);
        sum = added(sum, scaled<Real>(double_pole(leg.log), -1.0));
        DilogSum<Real> dilogs;
        dilogs.add(1.0, leg, s);
        dilogs.add(1.0, leg, t);
        sum.finite -= dilogs.total();
    }
    return scaled<Real>(sum, 2.0 / (box.p[2][0] * box.p[3][1]));
}

/// Regulator masses count as zero.
template <class Real>
Integral<Real> dimensional_box(const Box<Real>& box, const Real& mu2) {
    int massive_legs = 0;
    int collinear_legs = 0;
    int heavy_propagators = 0;
    std::size_t massive_leg = 0;
    std::size_t collinear_leg = 0;
    std::size_t heavy_propagator = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        if (box.p[i][(i + 1) % 4] != 0.0) {
            ++massive_legs;
            massive_leg = i;
        }
        if (box.is_collinear(i, (i + 1) % 4)) {
            ++collinear_legs;
            collinear_leg = i;
        }
        if (box.m(i).is_heavy()) {
            ++heavy_propagators;
            heavy_propagator = i;
        }
    }
    if (massive_legs > 1) {
        throw std::domain_error("D0 needs three light-like legs");
    }
    if (box.is_collinear(0, 2) || box.is_collinear(1, 3)) {
        throw std::domain_error("D0 is singular where a diagonal between light propagators is light-like");
    }
    if (collinear_legs == 0) {
        return evaluate(FiniteBox{}, box.from(massive_leg), mu2);
    }
    if (collinear_legs == 1) {
        return evaluate(CollinearBox{}, box.from(collinear_leg), mu2);
    }
    return heavy_propagators == 0 ? massless_box(box.from(massive_leg), mu2)
                                  : soft_box(box.from(heavy_propagator), mu2);
}

/// The singularities of a box are those of its triangles, with coefficients that no regulator changes (Dittmaier,
/// hep-ph/0308246). This is the coefficient of the triangle without propagator 3, if p10 is collinear: there the
/// product of propagators 2 and 3 falls into partial fractions.
template <class Real>
Complex<Real> triangle_coefficient(const Box<Real>& box) {
    const auto y = [&box](std::size_t far, std::size_t near) { return box.m(far).hard() - box.p[far][near]; };
    return (y(2, 1) - y(2, 0)) / (y(2, 0) * y(3, 1) - y(2, 1) * y(3, 0));
}

}  // namespace

template <class Real>
Integral<Real> d0(const Real& p10, const Real& p21, const Real& p32, const Real& p30, const Real& p20, const Real& p31,
                  const Mass<Real>& m0, const Mass<Real>& m1, const Mass<Real>& m2, const Mass<Real>& m3,
                  const Real& mu2) {
    const Real o = 0.0;
    const Box<Real> box{{&m0, &m1, &m2, &m3},
                        {{{o, p10, p20, p30}, {p10, o, p21, p31}, {p20, p21, o, p32}, {p30, p31, p32, o}}}};
    Integral<Real> result = dimensional_box(box, mu2);
    if (!box.has_regulator()) {
        return result;
    }
    bool has_poles = false;
    for (std::size_t first = 0; first < 4; ++first) {
        has_poles = has_poles || box.m(first).kind == MassKind::zero;
        Box<Real> turned = box.from(first);
        if (!turned.is_collinear(0, 1)) {
            turned = turned.template select<4>({2, 1, 0, 3});
        }
        if (turned.is_collinear(0, 1)) {
            const Integral<Real> shift = regulator_shift(turned.template select<3>({0, 1, 2}), mu2);
            result = added(result, scaled(shift, triangle_coefficient(turned)));
        }
    }
    // Without a massless propagator, only rounding errors are left of the poles.
    return has_poles ? result : Integral<Real>{{}, {}, result.finite};
}

template Integral<double> d0(const double&, const double&, const double&, const double&, const double&, const double&,
                             const Mass<double>&, const Mass<double>&, const Mass<double>&, const Mass<double>&,
                             const double&);
template Integral<Quad> d0(const Quad&, const Quad&, const Quad&, const Quad&, const Quad&, const Quad&,
                           const Mass<Quad>&, const Mass<Quad>&, const Mass<Quad>&, const Mass<Quad>&, const Quad&);

}  // namespace ewjets::loops
