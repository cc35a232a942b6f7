#pragma once

#include <array>
#include <cmath>
#include <span>

#include "kinematics/lorentz.hpp"
#include "kinematics/point.hpp"
#include "phase_space/maps.hpp"

/// Phase space as a Born point times one splitting, by the inverse of Catani and Seymour's final-state mapping.
/// Weights are volumes of phase space over the unit cube, with all factors of 2 pi.
namespace ewjets::inline EWJETS_UNIT {

/// Two Born partons, and two unit vectors at right angles to both of them and to each other.
struct DipoleFrame {
    Momentum<Vec> emitter;
    Momentum<Vec> spectator;
    Momentum<Vec> in_plane;
    Momentum<Vec> normal;
    Vec mass2;
};

template <std::size_t N>
struct DipoleBorn {
    Point<Vec, N> point;
    DipoleFrame frame;
    Vec weight;
};

/// Legs of a Born point: 0 is the quark, 1 the antiquark and 2 the gluon.
struct DipoleLegs {
    std::size_t emitter;
    std::size_t spectator;

    [[nodiscard]] constexpr std::size_t other() const { return 3 - emitter - spectator; }
};

/// The coordinate (1 - cos theta) / 2 of an emitter, dense within `width` of the edges cos theta = +-`edge`.
[[nodiscard]] Sample polar_coordinate_near(double edge, const Vec& width, const Vec& u);

/// The quark emits and the antiquark recoils; `u` is the quark's (1 - cos theta) / 2.
[[nodiscard]] DipoleBorn<2> two_parton_dipole(double sqrt_s, const Vec& u);

/// q qbar g. The first coordinate alone sets 1 - T, so that the edges of its bins are planes in the cube.
class ThreePartonDipoles {
  public:
    /// No s_ij/s falls below `lowest`.
    ThreePartonDipoles(double sqrt_s, DipoleLegs legs, double lowest)
        : sqrt_s_(sqrt_s), legs_(legs), first_root_(std::cbrt(3 * lowest)) {}

    [[nodiscard]] DipoleBorn<3> operator()(std::span<const Vec, 4> u) const;

  private:
    double sqrt_s_;
    DipoleLegs legs_;
    double first_root_;
};

/// The emitter splits into i, with the share z, and j; the spectator k gives up the share y of its momentum.
struct Splitting {
    Vec y;
    Vec z;
    Vec one_minus_z;
    Momentum<Vec> transverse;  ///< the unit vector along the transverse momentum of i
    Momentum<Vec> i;
    Momentum<Vec> j;
    Momentum<Vec> k;
    Vec weight;

    /// 1 - z (1 - y), which vanishes when j is soft, and the same for i.
    [[nodiscard]] Vec softness_of_j() const { return one_minus_z + z * y; }
    [[nodiscard]] Vec softness_of_i() const { return z + one_minus_z * y; }
};

/// The y that the first coordinate of split() stands for. A counter-event misses its event's bin with a chance of up
/// to sqrt(y) and has a weight 1/y; the density y^(-3/4) keeps the variance of that finite.
[[nodiscard]] inline Vec splitting_y(const Vec& u) { return square(square(u)); }

/// Follows the poles for a collinear and for a soft j.
[[nodiscard]] Splitting split(const DipoleFrame& frame, std::span<const Vec, 3> u);

}  // namespace ewjets::inline EWJETS_UNIT
