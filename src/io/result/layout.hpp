#pragma once

#include <string>
#include <vector>

#include "ewjets/prediction.hpp"

/// Numbers and tables for people to read.
namespace ewjets {

/// With two digits of the error in brackets, as in 38.2845(15).
[[nodiscard]] std::string with_error(const Estimate& estimate);

/// Such as "0.35 s", "12 min" or "3.5 h".
[[nodiscard]] std::string duration_text(double seconds);

/// A user's text on one line, with nothing in it that a terminal would obey.
[[nodiscard]] std::string printable(std::string text);

/// A user's text as a cell of CSV. A spreadsheet would take text that starts with a sign for a formula.
[[nodiscard]] std::string csv_text(const std::string& text);

/// Columns padded to one width, the first to the left and the others to the right.
[[nodiscard]] std::string aligned(const std::vector<std::vector<std::string>>& rows);

}  // namespace ewjets
