#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ewjets {

/// One row of delimited text, with its cells unquoted and trimmed.
struct Record {
    std::size_t line = 0;
    std::vector<std::string> cells;
};

/// Whether a cell is a spreadsheet's error value in any language, such as #DIV/0!, #NAME?, #WERT! or #N/A.
[[nodiscard]] bool is_error_value(std::string_view cell);

/// Splits decoded text that starts at line `first_line` of `source`. The delimiter ' ' stands for any run of spaces.
/// Empty rows and '#' comments are left out, and so are the empty cells at the end of a row.
[[nodiscard]] std::vector<Record> split_records(std::string_view text, char delimiter, std::string_view source,
                                                std::size_t first_line = 1);

}  // namespace ewjets
