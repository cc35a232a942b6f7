#pragma once

#include "infrared/beam.hpp"
#include "kinematics/lorentz.hpp"
#include "kinematics/point.hpp"

/// The dipoles of arXiv:1003.0986, section 4.2.1, with Dittmaier's mappings (hep-ph/9904440). Kernels are in 1/GeV^2.
namespace ewjets::inline EWJETS_UNIT {

template <std::size_t N>
struct Dipole {
    Point<Vec, N> born;
    Vec final_kernel;    ///< for emission from a quark or antiquark
    Vec boson_share;     ///< 1 - z of that emission, which the photon veto limits
    Vec initial_kernel;  ///< for emission from a beam
};

template <std::size_t N>
[[nodiscard]] inline Point<Vec, N - 1> without(const Point<Vec, N>& point, std::size_t boson) {
    Point<Vec, N - 1> rest{point.electron_energy, point.positron_energy, {}};
    for (std::size_t leg = 0; leg + 1 < N; ++leg) {
        rest.out[leg] = point.out[leg < boson ? leg : leg + 1];
    }
    return rest;
}

template <std::size_t N>
inline void scale_beam(Point<Vec, N>& point, Beam beam, const Vec& x) {
    (beam == Beam::electron ? point.electron_energy : point.positron_energy) *= x;
}

/// g_ij, for the quark or antiquark as emitter and the other as spectator.
template <std::size_t N>
[[nodiscard]] inline Dipole<N - 1> final_final(const Point<Vec, N>& point, std::size_t emitter, std::size_t boson) {
    const Momentum<Vec>& p_i = point.out[emitter];
    const Momentum<Vec>& p_j = point.out[1 - emitter];
    const Momentum<Vec>& k = point.out[boson];
    const Vec s_ij = invariant(p_i, p_j);
    const Vec s_ik = invariant(p_i, k);
    const Vec s_jk = invariant(p_j, k);
    const Vec inverse = 1.0 / (s_ij + s_jk);
    const Vec recoil = s_ik * inverse;  // y / (1 - y)
    const Vec z = s_ij * inverse;
    const Vec soft = s_ik + s_jk;
    const Vec kernel = 2.0 * (1.0 + recoil) * (2.0 * (s_ij + soft) - (1.0 + z) * soft) / (s_ik * soft);

    Dipole<N - 1> dipole{without(point, boson), kernel, s_jk * inverse, Vec(0.0)};
    dipole.born.out[emitter] = p_i + k - recoil * p_j;
    dipole.born.out[1 - emitter] = (1.0 + recoil) * p_j;
    return dipole;
}

/// g_ia and g_ai, which share their mapping. The photon is the last leg.
template <std::size_t N>
[[nodiscard]] inline Dipole<N - 1> final_initial(const Point<Vec, N>& point, std::size_t leg, Beam beam) {
    const Momentum<Vec>& p_i = point.out[leg];
    const Momentum<Vec>& k = point.out.back();
    const Vec s_ai = with_beam(point, beam, p_i);
    const Vec s_ak = with_beam(point, beam, k);
    const Vec s_ik = invariant(p_i, k);
    const Vec inverse = 1.0 / (s_ai + s_ak);
    const Vec x = 1.0 - s_ik * inverse;
    const Vec z = s_ai * inverse;
    const Vec soft = s_ik + s_ak;
    const Vec eikonal = 2.0 * (s_ai + s_ak);
    const Vec common = 2.0 / (x * soft * s_ik * s_ak);

    Dipole<N - 1> dipole{without(point, N - 1), common * s_ak * (eikonal - (1.0 + z) * soft), s_ak * inverse,
                         common * s_ik * (eikonal - (1.0 + x) * soft)};
    dipole.born.out[leg] = p_i + k - (s_ik * inverse) * (beam == Beam::electron ? point.electron() : point.positron());
    scale_beam(dipole.born, beam, x);
    return dipole;
}

/// g_ab. The photon is the last leg.
template <std::size_t N>
[[nodiscard]] inline Dipole<N - 1> initial_initial(const Point<Vec, N>& point, Beam emitter) {
    const Momentum<Vec>& k = point.out.back();
    const Vec loss = (point.with_electron(k) + point.with_positron(k)) / point.s();
    const Vec x = 1.0 - loss;
    const Vec kernel = 2.0 * (1.0 + square(x)) / (loss * x * with_beam(point, emitter, k));
    Dipole<N - 1> dipole{without(point, N - 1), Vec(0.0), Vec(0.0), kernel};
    scale_beam(dipole.born, emitter, x);

    const Momentum<Vec> before = point.electron() + point.positron() - k;
    const Momentum<Vec> after = dipole.born.electron() + dipole.born.positron();
    const Momentum<Vec> sum = before + after;
    const Vec over_sum = 1.0 / dot(sum, sum);
    const Vec over_mass = 1.0 / dipole.born.s();
    for (Momentum<Vec>& p : dipole.born.out) {
        p = p - (invariant(p, sum) * over_sum) * sum + (invariant(p, before) * over_mass) * after;
    }
    return dipole;
}

}  // namespace ewjets::inline EWJETS_UNIT
