#pragma once

#include "amplitudes/electroweak/number.hpp"
#include "loops/scalar_integrals.hpp"
#include "model/model.hpp"

namespace ewjets::ew {

/// A function of k^2 at one point.
struct WithSlope {
    Number value;
    Number slope;
};

/// The unrenormalised transverse self-energies of the gauge bosons in 't Hooft-Feynman gauge, without tadpoles and
/// ultraviolet poles, in units of alpha/(4 pi). Formulae and signs are those of appendix B of arXiv:0709.1075, where
/// the photon couples to -Q. Slopes hold for k^2 > 0.
class SelfEnergies {
  public:
    SelfEnergies(const Model& model, double uv_scale2, double k2);

    [[nodiscard]] WithSlope photon() const;
    [[nodiscard]] WithSlope photon_z() const;
    [[nodiscard]] WithSlope z() const;
    [[nodiscard]] WithSlope w() const;

  private:
    using Mass = loops::Mass<double>;

    [[nodiscard]] WithSlope bubble(const Mass& a, const Mass& b) const;
    [[nodiscard]] WithSlope bubble_at_zero(const Mass& a, const Mass& b) const;
    [[nodiscard]] WithSlope mass_splitting(const Mass& a, const Mass& b) const;
    [[nodiscard]] WithSlope higgs_loops(const Mass& boson) const;
    template <class Coupling>
    [[nodiscard]] WithSlope fermion_loops(const Coupling& coupling) const;

    Model model_;
    double uv_scale2_;
    WithSlope k2_;
    Number sw2_;
    Number cw2_;
    Mass w_;
    Mass z_;
    Mass higgs_;
    Mass top_;
};

}  // namespace ewjets::ew
