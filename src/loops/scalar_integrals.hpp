#pragma once

#include "loops/precision.hpp"
#include "numerics/laurent.hpp"

// Scalar one-loop integrals with the measure (2 pi mu)^(2 eps) d^D q / (i pi^2), and (4 pi)^eps / Gamma(1 - eps) taken
// out. Propagator i is (q + p_i)^2 - m_i^2 with p_0 = 0, pij is (p_i - p_j)^2, and mu2 is mu^2, all in GeV^2.
// Ultraviolet and infrared poles share eps and mu, so an integral without a scale is zero.
//
// A light-like leg is passed as exactly 0, under mass regularisation too: between a photon and a light fermion it
// then stands for that fermion's mass shell, and between two light fermions for a massless boson.

namespace ewjets::loops {

/// In the order of size: each regulator is negligible beside the next kind, and is kept in logarithms only.
enum class MassKind { zero, photon_regulator, fermion_regulator, finite };

/// Constructing a mass takes its logarithm, so keep it from one integral to the next.
template <class Real>
struct Mass {
    Complex<Real> squared;  ///< M^2 - i M Gamma
    MassKind kind = MassKind::zero;
    Complex<Real> logarithm;  ///< of `squared`; nearly every integral needs it

    Mass() = default;
    Mass(const Complex<Real>& m2, MassKind mass_kind)
        : squared(m2), kind(m2 == Complex<Real>{} ? MassKind::zero : mass_kind) {
        if (kind != MassKind::zero) {
            logarithm = log(m2);
        }
    }

    [[nodiscard]] static Mass zero() { return {}; }
    [[nodiscard]] static Mass finite(const Complex<Real>& m2) { return {m2, MassKind::finite}; }
    [[nodiscard]] static Mass photon_regulator(const Real& m2) { return {m2, MassKind::photon_regulator}; }
    [[nodiscard]] static Mass fermion_regulator(const Real& m2) { return {m2, MassKind::fermion_regulator}; }

    [[nodiscard]] bool is_heavy() const { return kind == MassKind::finite; }
    /// The squared mass as it enters algebra, where a regulator counts as zero.
    [[nodiscard]] Complex<Real> hard() const { return is_heavy() ? squared : Complex<Real>{}; }

    bool operator==(const Mass&) const = default;
};

template <class Real>
using Integral = Laurent<Complex<Real>>;

template <class Real>
[[nodiscard]] Integral<Real> a0(const Mass<Real>& m0, const Real& mu2);

/// B^mu = p_1^mu B1, and B^(mu nu) = g^(mu nu) B00 + p_1^mu p_1^nu B11. Any p10, zero included.
template <class Real>
[[nodiscard]] Integral<Real> b0(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2);
template <class Real>
[[nodiscard]] Integral<Real> b1(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2);
template <class Real>
[[nodiscard]] Integral<Real> b00(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2);
template <class Real>
[[nodiscard]] Integral<Real> b11(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1, const Real& mu2);

/// Derivatives by p10, where they are infrared finite or regulated by masses. Those of a photon and a light fermion
/// on its mass shell are of order 1/m^2.
template <class Real>
[[nodiscard]] Complex<Real> b0_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1);
template <class Real>
[[nodiscard]] Complex<Real> b1_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1);
template <class Real>
[[nodiscard]] Integral<Real> b00_derivative(const Real& p10, const Mass<Real>& m0, const Mass<Real>& m1,
                                            const Real& mu2);

/// A triangle with one or two light-like legs.
template <class Real>
[[nodiscard]] Integral<Real> c0(const Real& p10, const Real& p21, const Real& p20, const Mass<Real>& m0,
                                const Mass<Real>& m1, const Mass<Real>& m2, const Real& mu2);

/// A box with at least three light-like legs among p10, p21, p32 and p30.
template <class Real>
[[nodiscard]] Integral<Real> d0(const Real& p10, const Real& p21, const Real& p32, const Real& p30, const Real& p20,
                                const Real& p31, const Mass<Real>& m0, const Mass<Real>& m1, const Mass<Real>& m2,
                                const Mass<Real>& m3, const Real& mu2);

}  // namespace ewjets::loops
