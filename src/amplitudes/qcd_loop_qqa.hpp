#pragma once

#include "amplitudes/trees.hpp"
#include "numerics/laurent.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// 2 Re(tree* loop) for the gluon loops of q qbar gamma, in units of alpha_s/(2 pi), at the scale mu^2 in GeV^2.
/// 't Hooft-Veltman scheme; the couplings enter as in the tree.
[[nodiscard]] Laurent<ByHelicity<PhotonEmission>> qcd_loop_qqa(const Point<Vec, 3>& point, double mu2);

}  // namespace ewjets::inline EWJETS_UNIT
