#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Tables of a data file as they stand, before anything is known about their meaning.
namespace ewjets {

struct DataPoint {
    double x_lo = 0;
    double x_hi = 0;  ///< equal to x_lo for a point without a width
    double x = 0;
    double value = 0;
    double error_down = 0;  ///< distances, with all sources added in quadrature
    double error_up = 0;
};

/// A statement about a whole table, such as SQRT(S) = 91.2.
struct Qualifier {
    std::string name;
    std::string value;
};

struct DataTable {
    std::string path{};  ///< a YODA path, or the table's name in a HEPData file
    std::string description{};
    std::string x_name{};  ///< with the unit in square brackets, if there is one
    std::string y_name{};
    std::vector<Qualifier> qualifiers{};
    std::vector<DataPoint> points{};  ///< those that have a value
    std::string defect{};             ///< why the table cannot be used; empty if it can
};

/// Each takes decoded text; `source` names the file in messages.
[[nodiscard]] std::vector<DataTable> parse_yoda(std::string_view text, const std::string& source);
[[nodiscard]] std::vector<DataTable> parse_hepdata_csv(std::string_view text, const std::string& source);
/// The data files that a submission names are looked for beside `source`.
[[nodiscard]] std::vector<DataTable> parse_hepdata_yaml(std::string_view text, const std::string& source);

/// Tells the format from the content.
[[nodiscard]] std::vector<DataTable> parse_data_tables(std::string_view text, const std::string& source);

/// A folder stands for the HEPData submission in it.
[[nodiscard]] std::vector<DataTable> read_data_tables(const std::filesystem::path& path);

}  // namespace ewjets
