#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "ewjets/setup.hpp"
#include "io/data/data_table.hpp"
#include "io/data/spelling.hpp"

/// Published measurements, translated to our observables (docs/compare.md). Bad input throws InputError.
namespace ewjets {

/// What the user says about a data file. It overrides the file's own headers.
struct DataChoice {
    std::string path{};                      ///< a table's path or a part of it, such as "d54"; empty: all that fit
    std::optional<Observable> observable{};  ///< picks among several tables, and says what a single one holds
    std::optional<Axis> axis{};
    std::optional<double> sqrt_s{};  ///< only tables at this energy; a table named by `path` just gets a notice
};

struct MeasuredBin {
    DataPoint point;  ///< as published
    double lo = 0;    ///< the range of our observable; both are y_cut for a jet rate, and the power for a moment
    double hi = 0;
};

struct Measurement {
    std::string path;
    Spelling spelling;
    std::optional<EnergyRange> sqrt_s;
    std::vector<MeasuredBin> bins;     ///< in rising order of our observable, without those at the two-jet limit
    std::vector<std::string> notices;  ///< what was assumed or dropped
};

/// The tables of a file that fit the choice: at least one.
[[nodiscard]] std::vector<Measurement> read_measurements(const std::filesystem::path& file, const DataChoice& choice);

/// The same for tables that were read from `source`.
[[nodiscard]] std::vector<Measurement> measurements_in(const std::vector<DataTable>& tables, const std::string& source,
                                                       const DataChoice& choice);

struct DataBins {
    Histogram histogram;  ///< the observable, the jet algorithm, and one of edges, y_cuts and moments
    std::vector<std::string> notices;
};

/// The bins of the one table that fits the choice. Moments count only if nothing else fits.
[[nodiscard]] DataBins bins_from_data(const std::filesystem::path& file, const DataChoice& choice);

}  // namespace ewjets
