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

/// `rescued` points were reduced again in double-double precision; for `lost` ones that was not enough.
enum class LoopAccuracy { good, rescued, lost };

struct ElectroweakPoint {
    ByFlavour<ByHelicity<ElectroweakCorrection>> corrections;
    LoopAccuracy accuracy = LoopAccuracy::good;
    double error = 0.0;  ///< an estimate of the largest rounding error among the finite parts
};

/// A term to be made wrong by one per cent, to show that a check can fail.
enum class SpoiledTerm {
    none,
    charge_counterterm,    ///< breaks the independence of the ultraviolet scale
    quark_field_constant,  ///< its photonic part: breaks the poles, and the independence of every scale and mass
};

struct LoopOptions {
    bool poles = true;              ///< false leaves the poles at zero, which saves a second reduction
    double tolerance = 1e-7;        ///< a point whose estimated error exceeds this is rescued; 0 rescues all
    bool gauge_along_beam = false;  ///< a slower choice of the gluon's polarisation vectors, for checks
    SpoiledTerm spoiled = SpoiledTerm::none;
};

/// The electroweak one-loop amplitudes at one energy. What depends on s alone is computed on construction.
/// Points must have this energy, and may be boosted along the beams. Threads may share one object.
class ElectroweakLoop {
  public:
    ElectroweakLoop(const Model& model, double sqrt_s, const Regulators& regulators = {},
                    const LoopOptions& options = {});

    [[nodiscard]] ElectroweakPoint qq(const Point<double, 2>& point) const;
    [[nodiscard]] ElectroweakPoint qqg(const Point<double, 3>& point) const;

  private:
    struct AtFixedEnergy;
    std::shared_ptr<const AtFixedEnergy> fixed_;
};

}  // namespace ewjets
