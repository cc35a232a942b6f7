#pragma once

#include <limits>
#include <string>
#include <vector>

#include "ewjets/prediction.hpp"
#include "io/data/measurement.hpp"
#include "io/data/predicted.hpp"

/// A prediction beside a measurement (docs/compare.md).
namespace ewjets {

struct ComparisonOptions {
    std::string column = "additive";  ///< the prediction: "additive", "product" or "qcd"
    /// The range of the published x that counts towards chi-squared.
    double x_min = -std::numeric_limits<double>::infinity();
    double x_max = std::numeric_limits<double>::infinity();
};

struct ComparedBin {
    MeasuredBin data;
    Predicted qcd;   ///< without the electroweak correction
    Predicted full;  ///< the chosen prediction
    bool counts = true;
};

/// In the published x. A jet rate or a moment stands at one x.
[[nodiscard]] std::pair<double, double> shown_range(const ComparedBin& bin, const Spelling& spelling);

/// (data - prediction) over the data's error on the prediction's side and the integration error, in quadrature.
[[nodiscard]] double pull(const DataPoint& data, const Predicted& prediction);

struct Comparison {
    std::string path;
    std::string histogram_name;
    Spelling spelling;
    std::optional<EnergyRange> sqrt_s;
    std::string qcd_name;  ///< such as "NLO QCD"; the same as `full_name` if there is no electroweak correction
    std::string full_name;
    std::vector<ComparedBin> bins{};  ///< in rising order of the published x

    [[nodiscard]] std::size_t counted_bins() const;
    /// Takes the bins as independent.
    [[nodiscard]] double chi_squared(Predicted ComparedBin::*prediction) const;
};

struct Comparisons {
    std::vector<Comparison> tables;
    std::vector<std::string> notices;
};

/// Each measurement beside the histogram that matches most of its bins. Throws InputError if none has a match.
[[nodiscard]] Comparisons compare(const Prediction& prediction, const std::vector<Measurement>& measurements,
                                  const ComparisonOptions& options);

/// What a reader must know before drawing conclusions from a comparison.
[[nodiscard]] std::string comparison_caveats();

[[nodiscard]] std::string comparison_text(const std::vector<Comparison>& comparisons);
[[nodiscard]] std::string comparison_csv(const std::vector<Comparison>& comparisons);

}  // namespace ewjets
