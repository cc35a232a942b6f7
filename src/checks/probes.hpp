#pragma once

#include <random>
#include <vector>

#include "amplitudes/electroweak_loop.hpp"
#include "checks/point_checks.hpp"
#include "contributions/collision.hpp"
#include "phase_space/born_space.hpp"

/// What the checks at single points share.
namespace ewjets::inline EWJETS_UNIT {

/// Seeded random points at a collision's energy, with the quark or the antiquark inside the acceptance.
class ProbePoints {
  public:
    explicit ProbePoints(const Collision& collision);

    [[nodiscard]] Vec uniform();

    /// Three particles are well apart: each s_ij/s of the boson exceeds one per cent.
    template <std::size_t N>
    [[nodiscard]] Point<Vec, N> born();

  private:
    double sqrt_s_;
    Map cosine_;
    std::mt19937_64 engine_;
};

/// Deviations at many points.
class Deviations {
  public:
    void add(double deviation);
    void add(const Vec& deviations, const Mask& wanted = Mask(true));

    /// The largest in absolute value, once `outliers` are set aside. NaN if none is left, or if any is not finite.
    [[nodiscard]] double largest(std::size_t outliers = 0) const;

  private:
    std::vector<double> sizes_;
};

/// How many points a check of the loops takes for each process.
inline constexpr std::size_t loop_probe_count = 64;

/// The relative error that `fault` gives `term`.
[[nodiscard]] constexpr double error_of(Fault term, Fault fault) { return term == fault ? 0.01 : 0.0; }

[[nodiscard]] constexpr SpoiledTerm fault_within_loop(Fault fault) {
    return fault == Fault::charge_counterterm     ? SpoiledTerm::charge_counterterm
           : fault == Fault::quark_field_constant ? SpoiledTerm::quark_field_constant
                                                  : SpoiledTerm::none;
}

}  // namespace ewjets::inline EWJETS_UNIT
