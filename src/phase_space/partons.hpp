#pragma once

#include <array>

#include "kinematics/lorentz.hpp"
#include "kinematics/point.hpp"
#include "phase_space/maps.hpp"

/// Two or three partons at rest. Phase-space weights include all factors of 2 pi.
/// The azimuth about the beam is left out, since nothing depends on it.
namespace ewjets::inline EWJETS_UNIT {

template <std::size_t N>
struct WeightedPoint {
    Point<Vec, N> point;
    Vec weight;
};

inline constexpr std::size_t quark_leg = 0;
inline constexpr std::size_t antiquark_leg = 1;
inline constexpr std::size_t gluon_leg = 2;

/// The shape of three partons.
struct DalitzPoint {
    std::array<Vec, 3> y_without;  ///< s_jk / mass^2 of the other two
    Vec jacobian;
};

/// For the smaller of the gluon's two s_ij/s, from `lo` on.
[[nodiscard]] inline KneeMap smaller_y_map(double lo, double exponent, double shift) {
    return {lo, lo + 0.06, 0.5, exponent, shift};
}

/// Covers the half of the Dalitz plot where the gluon is nearer to the leg `near`. `smaller` maps that pair's y.
/// The points crowd where the gluon is soft and, if asked, also where that leg is.
[[nodiscard]] DalitzPoint sample_dalitz(const KneeMap& smaller, const Vec& u_smaller, const Vec& u_larger,
                                        std::size_t near, bool soft_leg = false);

inline constexpr double two_body_volume = 1.0 / (8 * pi);

/// Per unit area of the Dalitz plot.
[[nodiscard]] inline Vec three_body_volume(const Vec& mass2) { return mass2 * (1.0 / (128 * pi * pi_squared)); }

/// The quark lies in the x-z plane at the angle `polar`.
[[nodiscard]] std::array<Momentum<Vec>, 2> two_partons(const Vec& mass, const Angle& polar);

/// The leg `axis` lies in the x-z plane at the angle `polar`; the others are turned about it by `twist`.
[[nodiscard]] std::array<Momentum<Vec>, 3> three_partons(const Vec& mass, const DalitzPoint& shape, std::size_t axis,
                                                         const Angle& polar, const Angle& twist);

}  // namespace ewjets::inline EWJETS_UNIT
