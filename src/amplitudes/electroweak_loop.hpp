#pragma once

#include <memory>

#include "kinematics/point.hpp"
#include "model/model.hpp"
#include "numerics/laurent.hpp"

namespace ewjets {

/// One flavour and one pair of helicities. Loops are 2 Re(tree* loop) / tree, renormalised, in units of alpha/(2 pi).
struct ElectroweakCorrection {
    double tree = 0.0;     ///< |M|^2 with e = g_s = 1, summed over colours and gluon helicities
    Laurent<double> full;  ///< without poles under mass regularisation
    double weak = 0.0;     ///< the part of full.finite without a photon on the external fermion lines
};

enum class LoopAccuracy { good, rescued, lost };

struct ElectroweakPoint {
    ByFlavour<ByHelicity<ElectroweakCorrection>> corrections;
    LoopAccuracy accuracy = LoopAccuracy::good;
};

/// The electroweak one-loop amplitudes at one energy. What depends on s alone is computed on construction.
/// Points are in the rest frame of the beams. Threads may share one object.
class ElectroweakLoop {
  public:
    ElectroweakLoop(const Model& model, double sqrt_s, const Regulators& regulators = {});

    [[nodiscard]] ElectroweakPoint qq(const Point<double, 2>& point) const;
    [[nodiscard]] ElectroweakPoint qqg(const Point<double, 3>& point) const;

  private:
    struct AtFixedEnergy;
    std::shared_ptr<const AtFixedEnergy> fixed_;
};

}  // namespace ewjets
