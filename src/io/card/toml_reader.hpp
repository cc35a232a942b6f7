#pragma once

#include <string>
#include <string_view>

#include "io/card/card_value.hpp"

namespace ewjets {

/// The table that decoded text holds, with folded keys in the order of the text. Throws InputError.
[[nodiscard]] CardValue parse_toml(std::string_view text, const std::string& source);

}  // namespace ewjets
