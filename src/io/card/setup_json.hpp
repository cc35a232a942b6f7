#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string_view>

#include "ewjets/setup.hpp"

namespace ewjets {

/// The full effective card, with the card's sections and keys. Functions are stored by name alone.
[[nodiscard]] nlohmann::json setup_to_json(const Setup& setup);

/// The exact inverse. Throws an InputError that names `source` if the card is damaged or breaks a rule.
[[nodiscard]] Setup setup_from_json(const nlohmann::json& card, std::string_view source);

}  // namespace ewjets
