#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ewjets/result.hpp"
#include "ewjets/setup.hpp"

/// Numbers with errors from a result, without a new run. docs/results.md defines every column.
namespace ewjets {

struct Estimate {
    double value = 0;
    double error = 0;  ///< one standard deviation of the integration
};

/// The cells of one row of a table, by column. A cell is empty if the run left out the correction that it needs,
/// or if it is a ratio without a denominator.
class Cells {
  public:
    /// Throws std::out_of_range if the row has no such column.
    [[nodiscard]] const std::optional<Estimate>& operator[](std::string_view column) const;

    void set(std::string_view column, const std::optional<Estimate>& cell);

  private:
    std::map<std::string, std::optional<Estimate>, std::less<>> cells_;
};

struct Column {
    std::string_view name;
    std::string_view meaning;  ///< a short phrase in plain text
};

/// The columns of a bin, each integrated over the bin, in the order of `ewjets table --csv`:
/// - over sigma_0: A, gamma, delta_A, rel_weak, rel_nlo, rel_ll, rel_ew, rel_ew_ll, rel_four_quark, B;
/// - over sigma_had, QCD alone: qcd_lo, qcd_nlo, qcd_nnlo, and qcd, the highest of these orders that is known;
/// - over sigma_had, QCD with the electroweak correction: additive, product;
/// - the ends of the scale band: qcd_min, qcd_max, additive_min, additive_max, product_min, product_max.
[[nodiscard]] std::vector<Column> bin_columns();

/// The columns of the hadronic cross section: born (nb), rel_weak, rel_nlo, rel_ll, K1.
[[nodiscard]] std::vector<Column> total_columns();

struct BinPrediction {
    double lo = 0;  ///< a jet rate has lo = hi = y_cut, and a moment lo = hi = its power
    double hi = 0;
    Cells cells;
};

struct HistogramPrediction {
    Histogram histogram;
    std::string name;  ///< as in the `observable` column: the histogram's own name, or else its observable's
    std::vector<BinPrediction> bins;
    bool weak_only = false;  ///< as in PredictionOptions
};

struct Prediction {
    double sqrt_s = 0;   ///< GeV
    double alpha_s = 0;  ///< of the QCD series: five flavours, at the chosen scale
    Cells total;
    std::vector<HistogramPrediction> histograms;  ///< in the set-up's order
    std::vector<std::string> notes;               ///< sentences on approximations that the user should know of
};

struct PredictionOptions {
    std::optional<double> alpha_s_mz{};  ///< empty: the set-up's
    double scale = 1;                    ///< the renormalisation scale over sqrt(s)
    double band = 2;                     ///< the band spans scale / band, scale and scale * band
    bool weak_only = false;              ///< `additive` and `product` take the weak loops and no photon

    /// By index of the histogram: for each of its bins, the NNLO coefficient C over sigma_0 at mu = sqrt(s).
    std::map<std::size_t, std::vector<Estimate>> nnlo{};
};

/// Throws InputError if an option is out of range.
[[nodiscard]] Prediction predict(const Result& result, const PredictionOptions& options = {});

}  // namespace ewjets
