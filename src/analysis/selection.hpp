#pragma once

#include <array>
#include <cstddef>

#include "ewjets/setup.hpp"
#include "kinematics/point.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Whether the last particle of a point is a photon.
enum class Content { partons, with_photon };

/// What the detector sees of an event. Unobserved particles have zero momentum.
template <std::size_t N>
struct Observed;

template <>
struct Observed<2> {
    Mask passed;
    Content content;
    std::array<Momentum<Vec>, 2> lab;
};

/// Three massless particles need no boost: their invariants fix the event in its rest frame.
template <>
struct Observed<3> {
    Mask passed;
    Content content;
    std::array<Momentum<Vec>, 3> lab;
    std::array<Vec, 3> y_without;  ///< s_jk / s' of the other two, that is 1 - 2 E_i / sqrt(s')
    std::array<Vec, 3> y_sorted;   ///< the same in rising order
};

template <>
struct Observed<4> {
    Mask passed;
    Content content;
    std::array<Momentum<Vec>, 4> lab;
    std::array<Momentum<Vec>, 4> rest;  ///< in the rest frame of the observed particles, in units of sqrt(s')
};

/// The event selection of arXiv:1003.0986, section 5.1: acceptance, visible mass, isolated-photon veto.
class Selector {
  public:
    Selector(const Selection& cuts, double s) : cuts_(cuts), s_min_(cuts.s_fraction_min * s) {}

    [[nodiscard]] Mask in_acceptance(const Momentum<Vec>& p) const {
        return abs(p.z) <= (cuts_.cos_theta_max < 1.0 ? cuts_.cos_theta_max : 2.0) * p.e;  // no cut despite rounding
    }

    [[nodiscard]] Observed<2> observe(const Point<Vec, 2>& point, Content content = Content::partons) const;
    [[nodiscard]] Observed<3> observe(const Point<Vec, 3>& point, Content content = Content::partons) const;
    [[nodiscard]] Observed<4> observe(const Point<Vec, 4>& point, Content content = Content::partons) const;

    /// The largest share of a parton's energy that a photon collinear to it may take; 1 if there is no limit.
    /// The veto compares with the whole jet, so this exceeds the card's fraction when the jet holds more.
    [[nodiscard]] Vec collinear_photon_limit(const Observed<2>& event, std::size_t leg) const;
    [[nodiscard]] Vec collinear_photon_limit(const Observed<3>& event, std::size_t leg) const;

  private:
    /// 2 E / sqrt(s') of the veto's jet around one particle.
    [[nodiscard]] Vec jet_fraction(const Observed<3>& event, std::size_t leg) const;

    Selection cuts_;
    double s_min_;
};

}  // namespace ewjets::inline EWJETS_UNIT
