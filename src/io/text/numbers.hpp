#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ewjets {

/// What the surrounding file uses. It matters only for "1,234" and "1.234", where the mark could group thousands.
enum class DecimalMark { point, comma };

/// A finite number as people type it: 172, +.5, 1d-3, 0,5, 1 000, with a Unicode minus or stray spaces.
/// Empty for anything else, also for NaN, infinity and a mark that could mean two things.
[[nodiscard]] std::optional<double> parse_number(std::string_view text, DecimalMark mark = DecimalMark::point);

/// Why parse_number() refused the text, as a clause such as "'abc' is not a number".
[[nodiscard]] std::string why_not_a_number(std::string_view text, DecimalMark mark = DecimalMark::point);

/// The mark that the text proves its writer uses, if it does.
[[nodiscard]] std::optional<DecimalMark> evident_decimal_mark(std::string_view text);

}  // namespace ewjets
