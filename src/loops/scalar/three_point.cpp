// Triangles with a light-like leg. docs/integrals.md explains the formulae.

#include <stdexcept>

#include "loops/scalar/cancellation.hpp"
#include "loops/scalar/polygon.hpp"
#include "loops/scalar_integrals.hpp"

namespace ewjets::loops {
namespace {

/// The triangle numbered so that p21 is light-like, and collinear if any leg is. A second collinear leg is p10.
template <class Real>
Triangle<Real> oriented(const Triangle<Real>& t) {
    for (std::size_t i = 0; i < 3; ++i) {
        if (t.is_collinear((i + 1) % 3, (i + 2) % 3) && !t.is_collinear((i + 2) % 3, i)) {
            return t.from(i);
        }
    }
    for (std::size_t i = 0; i < 3; ++i) {
        if (t.p[(i + 1) % 3][(i + 2) % 3] == 0.0) {
            return t.from(i);
        }
    }
    throw std::domain_error("C0 needs a light-like leg");
}

struct FiniteTriangle {
    template <class Real>
    Fraction<Real> operator()(const Triangle<Real>& t, const Real& /*mu2*/) const {
        LogSum<Real> logs;
        logs.add_bubble(-1, t.p[1][0], t.m(0), t.m(1));
        logs.add_bubble(1, t.p[2][0], t.m(0), t.m(2));
        const Complex<Real> split = t.m(1).hard() - t.m(2).hard();
        return logs.over_quadratic(Real(0.0), split - (t.p[1][0] - t.p[2][0]), split);
    }
};

/// Only p21 is collinear. Ellis and Zanderighi, arXiv:0712.1851, triangles 2 and 3.
struct CollinearTriangle {
    template <class Real>
    Fraction<Real> operator()(const Triangle<Real>& t, const Real& mu2) const {
        const Logged<Real> first = virtuality(t.p[1][0], t.m(0));
        const Logged<Real> second = virtuality(t.p[2][0], t.m(0));
        const Complex<Real> pole = second.log - first.log;
        const Complex<Real> both = first.log + second.log;
        Complex<Real> finite;
        if (t.m(0).is_heavy()) {
            const auto mass = Logged<Real>::of(t.m(0));
            DilogSum<Real> dilogs;
            dilogs.add(1.0, first, mass);
            dilogs.add(-1.0, second, mass);
            finite = pole * (real_log(mu2) + mass.log - both) + dilogs.total();
        } else {
            finite = pole * (real_log(mu2) - 0.5 * both);
        }
        return {{{}, pole, finite}, t.p[1][0] - t.p[2][0]};
    }
};

/// What a photon adds to the collinear triangle: the fermion's mass then enters as z^2 m^2, with its Feynman
/// parameter z. The fermion is propagator 1.
struct PhotonEmission {
    template <class Real>
    Fraction<Real> operator()(const Triangle<Real>& t, const Real& /*mu2*/) const {
        DilogSum<Real> dilog;
        dilog.add(2.0, virtuality(t.p[1][0], t.m(0)), virtuality(t.p[2][0], t.m(0)));
        return {{{}, {}, dilog.total()}, t.p[2][0] - t.p[1][0]};
    }
};

/// For an oriented triangle; regulator masses count as zero.
template <class Real>
Integral<Real> dimensional_triangle(const Triangle<Real>& t, const Real& mu2) {
    if (!t.is_collinear(1, 2)) {
        return evaluate(FiniteTriangle{}, t, mu2);
    }
    if (!t.is_collinear(0, 1)) {
        return evaluate(CollinearTriangle{}, t, mu2);
    }
    const Real& s = t.p[2][0];
    return s == 0.0 ? Integral<Real>{} : scaled<Real>(double_pole(Logged<Real>::below(-s / mu2).log), 1.0 / s);
}

template <class Real>
bool is_fermion(const Mass<Real>& mass) {
    return mass.kind == MassKind::fermion_regulator;
}

/// A collinear leg is regulated if it joins a light fermion to itself or to a photon.
template <class Real>
void require_regulated_leg(const Mass<Real>& a, const Mass<Real>& b) {
    if (is_fermion(a) == is_fermion(b) && !(is_fermion(a) && a == b)) {
        throw std::domain_error("a mass-regulated light-like leg must join a light fermion to itself or to a photon");
    }
}

/// Both legs at propagator 1 are collinear and regulated by masses. Dittmaier, hep-ph/0308246, appendix B.
template <class Real>
Integral<Real> twice_collinear_triangle(const Triangle<Real>& t, const Real& mu2) {
    require_regulated_leg(t.m(0), t.m(1));
    require_regulated_leg(t.m(1), t.m(2));
    const Real& s = t.p[2][0];
    if (s == 0.0) {
        throw std::domain_error("a mass-regulated C0 needs a scale beside its regulators");
    }
    const Complex<Real> log_s = Logged<Real>::below(-s).log;
    if (is_fermion(t.m(1))) {
        const double photons = (is_fermion(t.m(0)) ? 0.0 : 1.0) + (is_fermion(t.m(2)) ? 0.0 : 1.0);
        return {{}, {}, (0.5 * square(t.m(1).logarithm - log_s) + 2.0 * photons * zeta2<Real>()) / s};
    }
    // A soft photon between two fermions. If it has no mass, ln(lambda^2) stands for 1/eps + ln(mu^2).
    const Complex<Real> first = t.m(0).logarithm - log_s;
    const Complex<Real> second = t.m(2).logarithm - log_s;
    const Complex<Real> eikonal = 0.5 * (first + second);
    const bool massless = t.m(1).kind == MassKind::zero;
    const Complex<Real> soft = (massless ? real_log(mu2) : t.m(1).logarithm.re) - log_s;
    const Complex<Real> finite = eikonal * soft - 0.25 * (square(first) + square(second)) - zeta2<Real>();
    return {{}, massless ? eikonal / s : Complex<Real>{}, finite / s};
}

/// For an oriented triangle.
template <class Real>
Integral<Real> regulated_triangle(const Triangle<Real>& t, const Real& mu2) {
    if (!t.is_collinear(1, 2) || !t.has_regulator()) {
        return dimensional_triangle(t, mu2);
    }
    if (t.is_collinear(0, 1)) {
        return twice_collinear_triangle(t, mu2);
    }
    const Integral<Real> dimensional = dimensional_triangle(t, mu2);
    if (t.m(1).kind == MassKind::zero && t.m(2).kind == MassKind::zero) {
        return dimensional;
    }
    require_regulated_leg(t.m(1), t.m(2));
    const Triangle<Real> fermion_first = is_fermion(t.m(1)) ? t : t.template select<3>({0, 2, 1});
    // The fermion's ln(m^2) takes the place of 1/eps + ln(mu^2).
    Complex<Real> finite = dimensional.finite + dimensional.pole1 * (fermion_first.m(1).logarithm - real_log(mu2));
    if (!is_fermion(fermion_first.m(2))) {
        finite += evaluate(PhotonEmission{}, fermion_first, mu2).finite;
    }
    return {{}, {}, finite};
}

}  // namespace

template <class Real>
Integral<Real> regulator_shift(const Triangle<Real>& triangle, const Real& mu2) {
    const Triangle<Real> t = oriented(triangle);
    return added(regulated_triangle(t, mu2), scaled<Real>(dimensional_triangle(t, mu2), -1.0));
}

template <class Real>
Integral<Real> c0(const Real& p10, const Real& p21, const Real& p20, const Mass<Real>& m0, const Mass<Real>& m1,
                  const Mass<Real>& m2, const Real& mu2) {
    const Real o = 0.0;
    const Triangle<Real> triangle{{&m0, &m1, &m2}, {{{o, p10, p20}, {p10, o, p21}, {p20, p21, o}}}};
    return regulated_triangle(oriented(triangle), mu2);
}

template Integral<double> regulator_shift(const Triangle<double>&, const double&);
template Integral<Quad> regulator_shift(const Triangle<Quad>&, const Quad&);
template Integral<double> c0(const double&, const double&, const double&, const Mass<double>&, const Mass<double>&,
                             const Mass<double>&, const double&);
template Integral<Quad> c0(const Quad&, const Quad&, const Quad&, const Mass<Quad>&, const Mass<Quad>&,
                           const Mass<Quad>&, const Quad&);

}  // namespace ewjets::loops
