#pragma once

#include "infrared/fragmentation.hpp"
#include "infrared/unresolved.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Eqs. `mathcalG` and `subG`, and section 4.2.2. What is the same for both quarks, or for both beams, cancels in
/// the interference, because their charge factors add up to zero; it is left out.
class IntegratedDipoles final : public UnresolvedEmission {
  public:
    IntegratedDipoles(const Setup& setup, double s);

    [[nodiscard]] ChargeParts photon(const ChargedEvent& event) const override;
    [[nodiscard]] Vec beam_kernel(const Vec& loss) const override;
    [[nodiscard]] Vec mixed_kernel(const ChargedEvent& event, Beam beam, const Vec& loss) const override;
    [[nodiscard]] Vec mixed_logarithm(const ChargedEvent& event) const override;
    [[nodiscard]] Vec gluon(const Point<Vec, 2>& charged) const override;

  private:
    Fragmentation fragmentation_;
    double quark_mass2_;
    double electron_log_;  ///< ln(s/m_e^2) - 1
};

}  // namespace ewjets::inline EWJETS_UNIT
