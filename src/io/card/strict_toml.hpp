#pragma once

#include <string>
#include <string_view>

namespace ewjets {

/// Respells what people type and TOML forbids: 1d-3, .5, 91,2, [0,1; 0,2], words without quotes, typographic quotes
/// and spaces. Bare keys come out in lower case. Every line keeps its number, and every valid value its meaning.
/// Throws InputError for nesting beyond the limit, which a recursive parser must not see.
[[nodiscard]] std::string as_strict_toml(std::string_view text, std::string_view source);

}  // namespace ewjets
