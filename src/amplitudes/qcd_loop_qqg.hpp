#pragma once

#include "amplitudes/trees.hpp"
#include "numerics/laurent.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// 2 Re(tree* loop) for the QCD loops of q qbar g, in units of alpha_s/(2 pi), at the scale mu^2 in GeV^2.
/// 't Hooft-Veltman scheme, MS-bar coupling with five flavours, no singlet or top loops.
[[nodiscard]] Laurent<HelicityPair> qcd_loop_qqg(const Point<Vec, 3>& point, double mu2);

}  // namespace ewjets::inline EWJETS_UNIT
