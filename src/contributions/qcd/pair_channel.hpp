#pragma once

#include <span>

#include "model/model.hpp"
#include "phase_space/partons.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Four quarks as the pairs (0, 1) and (2, 3), each from a massless boson or a Z. The channel also stands for the one
/// with the antiquarks exchanged, so it serves integrands that are symmetric under that exchange.
class PairChannel {
  public:
    static constexpr std::size_t dimensions = 7;

    PairChannel(const Model& model, double sqrt_s);

    [[nodiscard]] WeightedPoint<4> operator()(std::span<const Vec> u) const;

  private:
    using Pair = std::array<Momentum<Vec>, 2>;

    [[nodiscard]] Vec pair_mass2(const Vec& u) const;
    [[nodiscard]] Vec mass2_density(const Vec& mass2) const;

    /// Points per volume of phase space, if these are the pairs.
    [[nodiscard]] Vec density(const Pair& first, const Pair& second) const;

    double sqrt_s_;
    double s_;
    double peak_;
    double width_;
    double z_share_;  ///< of each pair's points; 0 where the Z is out of reach
    double z_norm_;
    Map resonance_;
};

}  // namespace ewjets::inline EWJETS_UNIT
