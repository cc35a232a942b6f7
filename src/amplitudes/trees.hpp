#pragma once

#include "kinematics/point.hpp"
#include "model/fermions.hpp"
#include "numerics/complex_vec.hpp"

/// Squared tree amplitudes with e = g_s = 1, summed over colours and boson helicities and not averaged.
/// They are free of couplings, so one evaluation serves all flavours. Below, X(s) is Model::exchange.
namespace ewjets::inline EWJETS_UNIT {

/// |M|^2 = |X(s)|^2 times the member for equal or opposite helicities of electron and quark.
struct HelicityPair {
    Vec equal;
    Vec opposite;
};

/// |M|^2 = Q_e^2 |X(s')|^2 initial + Q_q^2 |X(s)|^2 final + 2 Q_e Q_q Re[X(s') conj(X(s)) interference],
/// where s' is the squared mass of the final state without the photon.
struct PhotonEmission {
    Vec initial;
    Vec final;
    ComplexVec interference;
};

[[nodiscard]] inline HelicityPair tree_qq(const Point<Vec, 2>& point) {
    const Momentum<Vec>& quark = point.out[0];
    constexpr double factor = 4 * colour_count;
    return {factor * square(point.with_positron(quark)), factor * square(point.with_electron(quark))};
}

[[nodiscard]] inline HelicityPair tree_qqg(const Point<Vec, 3>& point) {
    const auto& [quark, antiquark, gluon] = point.out;
    const Vec factor = 8 * colour_count * c_f * point.s() / (invariant(quark, gluon) * invariant(antiquark, gluon));
    return {factor * (square(point.with_positron(quark)) + square(point.with_electron(antiquark))),
            factor * (square(point.with_electron(quark)) + square(point.with_positron(antiquark)))};
}

[[nodiscard]] ByHelicity<PhotonEmission> tree_qqa(const Point<Vec, 3>& point);
[[nodiscard]] ByHelicity<PhotonEmission> tree_qqga(const Point<Vec, 4>& point);

}  // namespace ewjets::inline EWJETS_UNIT
