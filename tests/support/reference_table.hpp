#pragma once

#include <filesystem>
#include <istream>
#include <map>
#include <string>
#include <vector>

namespace ewjets::testing {

[[nodiscard]] std::filesystem::path source_directory();
[[nodiscard]] std::filesystem::path binary_directory();

/// One row of a plain CSV table, by column name.
struct Row {
    std::map<std::string, std::string> cells;

    [[nodiscard]] const std::string& text(const std::string& column) const { return cells.at(column); }
    [[nodiscard]] double number(const std::string& column) const { return std::stod(text(column)); }
};

[[nodiscard]] std::vector<Row> read_rows(std::istream& table);

/// A table under tests/data/reference, such as "points/ew-qq.csv". Throws if it has no rows.
[[nodiscard]] std::vector<Row> reference_table(const std::string& name);

}  // namespace ewjets::testing
