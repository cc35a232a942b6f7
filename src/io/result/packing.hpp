#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ewjets {

/// The numbers as little-endian IEEE doubles in base64: exact, half as long as decimals and much faster.
[[nodiscard]] std::string pack_numbers(std::span<const double> numbers);

/// Empty if the text is not what pack_numbers writes.
[[nodiscard]] std::optional<std::vector<double>> unpack_numbers(std::string_view text);

}  // namespace ewjets
