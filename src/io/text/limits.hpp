#pragma once

#include <cstddef>
#include <string_view>

/// Limits on input, far above real use. docs/card.md lists them.
namespace ewjets::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;
inline constexpr std::size_t file_bytes = 256 * mebibyte;
inline constexpr std::size_t card_bytes = 4 * mebibyte;
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t table_columns = 10'000;
inline constexpr std::size_t table_cells = 20'000'000;
inline constexpr std::size_t histograms = 1000;
inline constexpr std::size_t bins = 20'000;  ///< in all histograms together
inline constexpr std::size_t scan_values = 1000;

/// Refuses text whose brackets and braces, outside double quotes, nest deeper than `nesting`.
/// Call it before a recursive parser sees the text.
void check_nesting(std::string_view text, std::string_view source);

}  // namespace ewjets::limits
