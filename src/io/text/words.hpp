#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Names as people type them, and the pieces of messages about them.
namespace ewjets {

/// The length in bytes of the space at the start of `text`, or 0. Non-breaking, thin and zero-width spaces count.
[[nodiscard]] std::size_t leading_space(std::string_view text);

[[nodiscard]] std::string_view trim(std::string_view text);

[[nodiscard]] std::string lower_case(std::string_view text);

/// The form in which names are compared: trimmed, in lower case, with '_' for each hyphen and inner space.
[[nodiscard]] std::string fold_name(std::string_view name);

/// The candidate that takes the fewest edits to reach; empty if there are none.
[[nodiscard]] std::string nearest_name(std::string_view name, const std::vector<std::string>& candidates);

/// "did you mean 'x'?", and the whole list of candidates if none of them is close.
[[nodiscard]] std::string suggest_name(std::string_view name, const std::vector<std::string>& candidates);

/// A user's text for a one-line message: in single quotes, shortened, with control characters escaped.
[[nodiscard]] std::string in_quotes(std::string_view text);

}  // namespace ewjets
