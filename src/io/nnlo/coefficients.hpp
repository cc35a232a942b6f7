#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ewjets/prediction.hpp"

/// NNLO coefficients C from other programs (docs/compare.md). Bad input throws InputError.
namespace ewjets {

/// C over sigma_0 at mu = sqrt(s), integrated over a bin. A jet rate or a moment has lo = hi.
struct CoefficientBin {
    double lo = 0;
    double hi = 0;
    Estimate c;
};

struct CoefficientTable {
    std::string source;
    std::string name{};                      ///< of a histogram, as in the `observable` column of our tables
    std::optional<Observable> observable{};  ///< in place of a name: any Durham, E-scheme histogram of it
    std::vector<CoefficientBin> bins{};
};

struct NnloCoefficients {
    std::map<std::size_t, std::vector<Estimate>> by_histogram;  ///< for PredictionOptions::nnlo
    std::vector<std::string> notices;
};

[[nodiscard]] std::vector<CoefficientTable> parse_coefficient_csv(std::string_view text, const std::string& source);

/// Sums the tables' bins into ours. A histogram with a table needs it in every bin.
[[nodiscard]] NnloCoefficients match_coefficients(const std::vector<HistogramPrediction>& histograms,
                                                  std::vector<CoefficientTable> tables);

/// Files with the names that EERAD3 gives them are read as its histograms, all others as CSV.
[[nodiscard]] NnloCoefficients read_nnlo_coefficients(const Result& result, std::span<const std::string> files);

}  // namespace ewjets
