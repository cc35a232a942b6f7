#pragma once

#include <span>

#include "phase_space/born_space.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The events of BornSpace, at all angles, with a parton so near the edge of the acceptance that it can cross when
/// a beam keeps only the share x of its momentum.
template <std::size_t N>
class EdgeSpace {
  public:
    static constexpr std::size_t dimensions = BornSpace<N>::dimensions;

    /// The share `anywhere` of the points ignores the edge; without it, no other event is covered.
    EdgeSpace(double sqrt_s, double cos_max, const TwoJetReach& reach, double anywhere)
        : sqrt_s_(sqrt_s), edge_((1.0 - cos_max) / (1.0 + cos_max)), smaller_y_(reach.map()), anywhere_(anywhere) {}

    [[nodiscard]] WeightedPoint<N> operator()(std::span<const Vec> u, const Vec& x) const;

  private:
    double sqrt_s_;
    double edge_;  ///< exp(-2 eta) at the edge
    KneeMap smaller_y_;
    double anywhere_;
};

}  // namespace ewjets::inline EWJETS_UNIT
