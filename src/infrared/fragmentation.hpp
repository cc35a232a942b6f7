#pragma once

#include "ewjets/setup.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The collinear photons that the veto removes: those with more than the share `limit` of a quark's momentum.
/// Every member vanishes at limit = 1. Below, z is the share that the quark keeps.
struct VetoedRange {
    explicit VetoedRange(const Vec& photon_limit);

    Vec limit;
    Vec kept;        ///< 1 - limit, the upper end of z
    Vec log_limit;   ///< ln(limit)
    Vec log_kept;    ///< ln(kept); finite at kept = 0, where its factors vanish
    Vec polynomial;  ///< the integral of 1 + z
    Vec splitting;   ///< of P(z)
    Vec soft_log;    ///< of P(z) ln(1 - z)
    Vec hard_log;    ///< of P(z) ln z
    Vec spin_flip;   ///< of 1 - z
};

/// ALEPH's quark-to-photon fragmentation function, integrated over a VetoedRange, in units of Q_q^2 alpha/(2 pi).
class Fragmentation {
  public:
    Fragmentation(const Setup& setup, double s);

    /// Eq. `bareff_mass`: the bare function, with the collinear singularity regulated by the quark's mass.
    [[nodiscard]] Vec bare(const VetoedRange& range, double quark_mass2) const;

    /// Eq. `ff_ALEPH`: the measured function at the factorisation scale.
    [[nodiscard]] Vec measured(const VetoedRange& range) const;

    [[nodiscard]] double factorisation_scale2() const { return scale2_; }

  private:
    double scale2_;
    double log_scale_over_mu0_;  ///< of the squares
    double constant_;
};

}  // namespace ewjets::inline EWJETS_UNIT
