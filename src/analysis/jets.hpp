#pragma once

#include <array>

#include "analysis/selection.hpp"
#include "ewjets/setup.hpp"

namespace ewjets::inline EWJETS_UNIT {

struct JetDefinition {
    JetAlgorithm algorithm = JetAlgorithm::durham;
    Recombination recombination = Recombination::e;

    bool operator==(const JetDefinition&) const = default;
};

/// The smallest y_ij among four and among three jets. An event has four jets for y_cut <= y34,
/// and three for y34 < y_cut <= y23.
struct JetScales {
    Vec y34;
    Vec y23;
};

[[nodiscard]] JetScales jet_scales(const Observed<3>& event, const JetDefinition& definition);
[[nodiscard]] JetScales jet_scales(const Observed<4>& event, const JetDefinition& definition);

/// The energy of the Durham E-scheme jet that holds the last particle. The energies add up to 1.
[[nodiscard]] Vec energy_of_last_jet(const std::array<Momentum<Vec>, 4>& particles, double y_cut);

}  // namespace ewjets::inline EWJETS_UNIT
