#pragma once

#include <string>
#include <vector>

#include "io/card/card_value.hpp"

namespace ewjets {

/// Applies each "section.key=value" in turn. Histograms count from 1, as in "histogram.2.edges=[0.1, 0.2]".
/// Unknown keys are left for read_setup() to refuse.
void apply_overrides(CardValue& card, const std::vector<std::string>& overrides);

}  // namespace ewjets
