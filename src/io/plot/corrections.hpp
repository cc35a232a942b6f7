#pragma once

#include <optional>
#include <string>

#include "ewjets/prediction.hpp"

/// The curves of the figures of arXiv:1003.0986, section 6, as fractions of the Born term.
namespace ewjets::plot {

enum class Normalisation { hadronic, born };

enum class Correction {
    weak,
    photon,  ///< tree-level q qbar gamma
    full,    ///< all of O(alpha), with q qbar gamma
    with_higher_order_isr,
    four_quark,
};

[[nodiscard]] std::string correction_name(Correction correction);

/// Eq. `dsdy_EW_log` over sigma_0, or `dsdyhad_EW_log` over sigma_had. Empty where there is no Born term.
/// The errors of the columns that it combines add in quadrature.
[[nodiscard]] std::optional<Estimate> relative_correction(const Cells& bin, const Cells& total, Correction correction,
                                                          Normalisation normalisation);

/// The same for the hadronic cross section, which has no `photon` and no `four_quark` part.
[[nodiscard]] std::optional<Estimate> total_correction(const Cells& total, Correction correction);

}  // namespace ewjets::plot
