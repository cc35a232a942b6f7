#pragma once

#include "amplitudes/electroweak/couplings.hpp"

namespace ewjets::ew {

/// What the two processes share at one energy.
struct Setting {
    Setting(const Model& model, double sqrt_s, const Regulators& regulators, const LoopOptions& loop_options);

    double s;
    Regularisation scheme;
    LoopOptions options;
    TopQuark top;
    loops::Parameters parameters;
    CouplingTable couplings;
};

/// One process at one energy: evaluates its diagrams at a point, and again in higher precision if need be.
template <class Diagrams>
class Process {
  public:
    explicit Process(const Setting& setting);

    [[nodiscard]] ElectroweakPoint operator()(const Legs& legs) const;

  private:
    template <class Real>
    [[nodiscard]] ElectroweakPoint attempt(const Legs& legs, const loops::Invariants& invariants,
                                           loops::ScalarBasis<Real> basis, loops::Nodes missing) const;
    void record(ElectroweakPoint& result, const Stage& stage) const;

    const Setting& setting_;
    const Diagrams& diagrams_;
    loops::ScalarBasis<double> fixed_integrals_;
};

}  // namespace ewjets::ew
