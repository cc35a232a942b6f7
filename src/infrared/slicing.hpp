#pragma once

#include "infrared/fragmentation.hpp"
#include "infrared/unresolved.hpp"

/// Phase-space slicing, arXiv:1003.0986, section 4.1. Nothing here uses the dipoles.
namespace ewjets::inline EWJETS_UNIT {

/// Either method treats a beam alone, so neither has a kernel for the interference.
class Slicing : public UnresolvedEmission {
  public:
    Slicing(const Setup& setup, double s);

    [[nodiscard]] Vec mixed_kernel(const ChargedEvent& event, Beam beam, const Vec& loss) const final;
    [[nodiscard]] Vec mixed_logarithm(const ChargedEvent& event) const final;

    /// Whether a boson lies outside the slices around the quarks and, if it is a photon, the beams.
    [[nodiscard]] virtual Mask resolved(const Point<Vec, 2>& charged, const Momentum<Vec>& boson,
                                        bool photon) const = 0;

  protected:
    RunSettings cuts_;
    Regulators regulators_;
    Fragmentation fragmentation_;
    double electron_mass_;
    double s_;
};

/// Cuts on energy and angle in the beams' frame, with mass regularisation.
class TwoCutoffSlicing final : public Slicing {
  public:
    using Slicing::Slicing;

    [[nodiscard]] ChargeParts photon(const ChargedEvent& event) const override;
    [[nodiscard]] Vec beam_kernel(const Vec& loss) const override;
    [[nodiscard]] Vec gluon(const Point<Vec, 2>& charged) const override;
    [[nodiscard]] Mask resolved(const Point<Vec, 2>& charged, const Momentum<Vec>& boson, bool photon) const override;

  private:
    /// The soft region and the quarks' cones, without a veto.
    [[nodiscard]] ChargeParts soft_and_final(const Point<Vec, 2>& charged, double boson_mass) const;
    [[nodiscard]] Vec cone_log(const Vec& energy, double mass) const;
    [[nodiscard]] double soft_energy() const;
};

/// One cut on all invariants, with dimensional regularisation.
class OneCutoffSlicing final : public Slicing {
  public:
    using Slicing::Slicing;

    [[nodiscard]] ChargeParts photon(const ChargedEvent& event) const override;
    [[nodiscard]] Vec beam_kernel(const Vec& loss) const override;
    [[nodiscard]] Vec gluon(const Point<Vec, 2>& charged) const override;
    [[nodiscard]] Mask resolved(const Point<Vec, 2>& charged, const Momentum<Vec>& boson, bool photon) const override;

    /// The analytic part holds for a cut on each pair's own two invariants; a veto on all four removes more soft
    /// photons. The mean of this function over the directions n = (1, unit vector) restores them.
    [[nodiscard]] static ChargeParts soft_excess(const Point<Vec, 2>& charged, const Momentum<Vec>& n);

  private:
    [[nodiscard]] Vec pair(const Vec& s_ij) const;
};

}  // namespace ewjets::inline EWJETS_UNIT
