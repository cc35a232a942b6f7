#pragma once

#include <array>

#include "amplitudes/electroweak_loop.hpp"
#include "contributions/collision.hpp"
#include "infrared/singular_factor.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// 2 Re(tree* loop) plus the SingularFactor, in units of alpha/(2 pi), summed over flavours and helicities.
struct LoopValue {
    Vec weak = Vec(0.0);
    Vec photonic = Vec(0.0);
};

/// The electroweak loops, and a cheap estimate of them as a control variate: the Born term adds the estimate on
/// many points and the loop term the exact difference on few, so the estimate drops out of the result.
class VirtualCorrection {
  public:
    explicit VirtualCorrection(SharedCollision collision, SpoiledTerm spoiled = SpoiledTerm::none);

    /// Evaluates the lanes in `wanted`. A lane whose accuracy is lost gives NaN.
    template <std::size_t N>
    [[nodiscard]] LoopValue exact(const Point<Vec, N>& point, const Mask& wanted, std::size_t& rescued) const;

    /// The q qbar correction at the angles of the quark and the antiquark, as they enter the tree.
    [[nodiscard]] LoopValue estimate(const Point<Vec, 2>& point, bool symmetrised) const;
    [[nodiscard]] LoopValue estimate(const Point<Vec, 3>& point, bool symmetrised) const;

  private:
    static constexpr std::size_t node_count = 16;

    [[nodiscard]] LoopValue at_angle(const Vec& cosine, bool symmetrised) const;

    SharedCollision collision_;
    ElectroweakLoop loop_;
    SingularFactor singular_;
    std::array<double, node_count> weak_series_{};  ///< Chebyshev coefficients over the acceptance
    std::array<double, node_count> photonic_series_{};
};

}  // namespace ewjets::inline EWJETS_UNIT
