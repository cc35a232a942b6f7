#pragma once

#include <array>

#include "kinematics/point.hpp"

namespace ewjets {

enum class Beam : std::size_t { electron, positron };
inline constexpr std::array<Beam, 2> both_beams = {Beam::electron, Beam::positron};

/// The charge factor w_ai of a beam and the quark (leg 0) or antiquark (leg 1), over Q_q.
[[nodiscard]] constexpr double charge_sign(Beam beam, std::size_t leg) {
    return (beam == Beam::positron) == (leg == 0) ? 1.0 : -1.0;
}

template <class T, std::size_t N>
[[nodiscard]] inline T with_beam(const Point<T, N>& point, Beam beam, const Momentum<T>& p) {
    return beam == Beam::electron ? point.with_electron(p) : point.with_positron(p);
}

}  // namespace ewjets
