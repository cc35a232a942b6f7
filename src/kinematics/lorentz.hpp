#pragma once

#include "kinematics/momentum.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

struct Angle {
    Vec cos;
    Vec sin;
};

/// A polar angle from 1 - cos, which keeps its digits where the angle is small.
[[nodiscard]] inline Angle polar_angle(const Vec& one_minus_cos) {
    return {1.0 - one_minus_cos, sqrt(max(one_minus_cos * (2.0 - one_minus_cos), Vec(0.0)))};
}

/// The angle 2 pi `turns`.
[[nodiscard]] inline Angle azimuth(const Vec& turns) {
    const auto [sin, cos] = xsimd::sincos(2 * pi * turns);
    return {cos, sin};
}

[[nodiscard]] inline Momentum<Vec> rotated_about_y(const Momentum<Vec>& p, const Angle& angle) {
    return {p.e, angle.cos * p.x + angle.sin * p.z, p.y, angle.cos * p.z - angle.sin * p.x};
}

[[nodiscard]] inline Momentum<Vec> rotated_about_z(const Momentum<Vec>& p, const Angle& angle) {
    return {p.e, angle.cos * p.x - angle.sin * p.y, angle.cos * p.y + angle.sin * p.x, p.z};
}

/// What becomes of a momentum in the beams' rest frame when the electron keeps the share x_e and the positron x_p.
class BeamScaling {
  public:
    BeamScaling(const Vec& x_electron, const Vec& x_positron)
        : mean_(0.5 * (x_electron + x_positron)),
          excess_(0.5 * (x_electron - x_positron)),
          transverse_(sqrt(x_electron * x_positron)) {}

    [[nodiscard]] Momentum<Vec> operator()(const Momentum<Vec>& p) const {
        return {mean_ * p.e + excess_ * p.z, transverse_ * p.x, transverse_ * p.y, mean_ * p.z + excess_ * p.e};
    }

  private:
    Vec mean_;
    Vec excess_;
    Vec transverse_;
};

/// The boost between the lab and the rest frame of a time-like momentum.
class RestFrame {
  public:
    RestFrame(const Momentum<Vec>& total, const Vec& mass)
        : velocity_((1.0 / mass) * total), factor_(1.0 / (1.0 + velocity_.e)) {}

    [[nodiscard]] Momentum<Vec> to_rest(const Momentum<Vec>& p) const {
        const Vec energy = dot(velocity_, p);
        return shifted(p, energy, -factor_ * (p.e + energy));
    }

    [[nodiscard]] Momentum<Vec> to_lab(const Momentum<Vec>& p) const {
        const Vec energy = velocity_.e * p.e + spatial_dot(velocity_, p);
        return shifted(p, energy, factor_ * (p.e + energy));
    }

  private:
    [[nodiscard]] Momentum<Vec> shifted(const Momentum<Vec>& p, const Vec& energy, const Vec& shift) const {
        return {energy, p.x + shift * velocity_.x, p.y + shift * velocity_.y, p.z + shift * velocity_.z};
    }

    Momentum<Vec> velocity_;
    Vec factor_;
};

[[nodiscard]] inline Momentum<Vec> choose(const Mask& mask, const Momentum<Vec>& a, const Momentum<Vec>& b) {
    return {select(mask, a.e, b.e), select(mask, a.x, b.x), select(mask, a.y, b.y), select(mask, a.z, b.z)};
}

[[nodiscard]] inline Momentum<Vec> where(const Mask& mask, const Momentum<Vec>& p) {
    return {where(mask, p.e), where(mask, p.x), where(mask, p.y), where(mask, p.z)};
}

[[nodiscard]] inline Momentum<double> lane(const Momentum<Vec>& p, std::size_t index) {
    return {lane(p.e, index), lane(p.x, index), lane(p.y, index), lane(p.z, index)};
}

}  // namespace ewjets::inline EWJETS_UNIT
