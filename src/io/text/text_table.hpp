#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/numbers.hpp"
#include "io/text/records.hpp"

namespace ewjets {

/// A table with a header, as spreadsheets and scripts save it: separated by commas, semicolons, tabs, bars or spaces.
/// Titles above the header, empty rows, '#' comments and repeats of the header are skipped.
/// Names are compared by fold_name(). Every refusal is an InputError that names file, line, column and value.
class TextTable {
  public:
    /// The header is the first line with the most of `known_columns`; none of them is required by this alone.
    /// `text` is decoded, and starts at line `first_line` of `source`.
    TextTable(std::string_view text, std::string source, const std::vector<std::string>& known_columns,
              std::size_t first_line = 1);

    [[nodiscard]] const std::vector<std::string>& columns() const { return header_.cells; }
    [[nodiscard]] std::optional<std::size_t> find_column(std::string_view name) const;
    [[nodiscard]] std::size_t column(std::string_view name) const;

    [[nodiscard]] std::size_t row_count() const { return rows_.size(); }
    /// The trimmed cell; empty where the row ends early.
    [[nodiscard]] std::string_view text(std::size_t row, std::size_t column) const;
    [[nodiscard]] double number(std::size_t row, std::size_t column) const;

    /// "file:line"
    [[nodiscard]] std::string place(std::size_t row) const;
    /// Throws "file:line: column 'name': problem".
    [[noreturn]] void refuse(std::size_t row, std::size_t column, std::string_view problem) const;

  private:
    void add_row(Record record, char delimiter);

    std::string source_;
    Record header_;
    std::vector<Record> rows_;
    DecimalMark mark_ = DecimalMark::point;
};

[[nodiscard]] TextTable read_table(const std::filesystem::path& path, const std::vector<std::string>& known_columns);

}  // namespace ewjets
