#pragma once

#include <array>

#include "analysis/selection.hpp"

/// The observables of arXiv:1003.0986, section 2. All vanish for two observed particles.
namespace ewjets::inline EWJETS_UNIT {

/// The shapes that refer to the thrust axis.
struct ThrustShapes {
    Vec one_minus_thrust;
    Vec heavy_jet_mass;
    Vec wide_broadening;
    Vec total_broadening;
};

[[nodiscard]] ThrustShapes thrust_shapes(const Observed<3>& event);
[[nodiscard]] ThrustShapes thrust_shapes(const Observed<4>& event);

[[nodiscard]] Vec c_parameter(const Observed<3>& event);
[[nodiscard]] Vec c_parameter(const Observed<4>& event);

/// One pair's entry in the energy-energy correlation.
struct EnergyPair {
    Vec one_minus_cos;
    Vec weight;  ///< 2 E_i E_j / s': the pair in both orders
};

/// Three particles fill the first three entries; the others have no weight.
using EnergyPairs = std::array<EnergyPair, 6>;

[[nodiscard]] EnergyPairs energy_pairs(const Observed<3>& event);
[[nodiscard]] EnergyPairs energy_pairs(const Observed<4>& event);

}  // namespace ewjets::inline EWJETS_UNIT
