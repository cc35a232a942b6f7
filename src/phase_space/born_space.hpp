#pragma once

#include <span>

#include "phase_space/partons.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// How near to the two-jet limit Born events go, in the gluon's smaller s_ij/s.
struct TwoJetReach {
    double y_min;             ///< above 0
    double flat_below = 0.0;  ///< the density follows 1/y only down to here

    [[nodiscard]] KneeMap map() const { return smaller_y_map(y_min, 1.0, flat_below); }
};

/// q qbar or q qbar g at the full energy. The gluon is always nearer to the antiquark, with twice the weight.
template <std::size_t N>
class BornSpace {
  public:
    static constexpr std::size_t dimensions = N == 2 ? 1 : 4;

    /// `cosine` maps the quark's angle to the electron.
    BornSpace(double sqrt_s, const Map& cosine, const TwoJetReach& reach)
        : sqrt_s_(sqrt_s), cosine_(cosine), smaller_y_(reach.map()) {}

    [[nodiscard]] WeightedPoint<N> operator()(std::span<const Vec> u) const {
        const Vec mass(sqrt_s_);
        const Sample cosine = cosine_(u[N == 2 ? 0 : 2]);
        const Angle polar = polar_angle(1.0 - cosine.value);
        if constexpr (N == 2) {
            return {{0.5 * mass, 0.5 * mass, two_partons(mass, polar)}, 0.5 * two_body_volume * cosine.jacobian};
        } else {
            const DalitzPoint shape = sample_dalitz(smaller_y_, u[0], u[1], antiquark_leg);
            return {{0.5 * mass, 0.5 * mass, three_partons(mass, shape, quark_leg, polar, azimuth(u[3]))},
                    three_body_volume(square(mass)) * shape.jacobian * cosine.jacobian};
        }
    }

  private:
    double sqrt_s_;
    Map cosine_;
    KneeMap smaller_y_;
};

}  // namespace ewjets::inline EWJETS_UNIT
