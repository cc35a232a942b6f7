#include "support/reference_table.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace ewjets::testing {
namespace {

std::vector<std::string> split_at_commas(const std::string& line) {
    std::vector<std::string> cells;
    std::istringstream stream(line + ',');
    for (std::string cell; std::getline(stream, cell, ',');) {
        cells.push_back(cell);
    }
    return cells;
}

}  // namespace

std::filesystem::path source_directory() { return EWJETS_SOURCE_DIR; }
std::filesystem::path binary_directory() { return EWJETS_BINARY_DIR; }

std::vector<Row> read_rows(std::istream& table) {
    std::string line;
    std::getline(table, line);
    const auto header = split_at_commas(line);
    std::vector<Row> rows;
    while (std::getline(table, line)) {
        const auto cells = split_at_commas(line);
        Row& row = rows.emplace_back();
        for (std::size_t column = 0; column < header.size(); ++column) {
            row.cells[header[column]] = cells.at(column);
        }
    }
    return rows;
}

std::vector<Row> reference_table(const std::string& name) {
    std::ifstream file(source_directory() / "tests/data/reference" / name);
    auto rows = read_rows(file);
    if (rows.empty()) {
        throw std::runtime_error("no rows in the reference table " + name);
    }
    return rows;
}

}  // namespace ewjets::testing
