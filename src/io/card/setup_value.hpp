#pragma once

#include "ewjets/setup.hpp"
#include "io/card/card_value.hpp"
#include "io/card/histogram_section.hpp"

namespace ewjets {

/// The set-up that a card without a scan stands for. Applies every rule, and throws InputError.
[[nodiscard]] Setup read_setup(const CardValue& card, CardContext& context);

/// The card with every effective setting.
[[nodiscard]] CardValue setup_value(Setup setup);

}  // namespace ewjets
