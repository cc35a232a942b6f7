#pragma once

#include "contributions/term.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The O(alpha_s) correction to the hadronic cross section, K_1 times the Born term.
void add_qcd_total(const SharedCollision& collision, Terms& terms);

/// The NLO QCD coefficient B of the histograms.
void add_qcd_jets(const SharedCollision& collision, Terms& terms);

/// The interference of QCD and electroweak amplitudes for q qbar q qbar, which is part of the electroweak correction.
void add_four_quark_interference(const SharedCollision& collision, Terms& terms);

}  // namespace ewjets::inline EWJETS_UNIT
