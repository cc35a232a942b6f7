#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ewjets/prediction.hpp"
#include "io/data/translation.hpp"

/// A prediction in the bins and the spelling of a publication.
namespace ewjets {

struct Predicted {
    double value = 0;
    double error = 0;  ///< of the integration
    double min = 0;    ///< the ends of the scale band; the value itself for a column without one
    double max = 0;

    [[nodiscard]] Predicted times(double factor) const {
        return {value * factor, error * factor, min * factor, max * factor};
    }
};

/// The sum of a column over bins; empty if one of its cells is. Errors add in quadrature.
[[nodiscard]] std::optional<Predicted> sum_bins(const HistogramPrediction& histogram, BinRange bins,
                                                std::string_view column);

/// A density in the published x, a rate or a moment. Empty unless our edges include those of the bin.
[[nodiscard]] std::optional<Predicted> predicted_for(const HistogramPrediction& histogram, const MeasuredBin& bin,
                                                     const Spelling& spelling, std::string_view column);

/// The user's title, or else the observable in words.
[[nodiscard]] std::string histogram_title(const HistogramPrediction& prediction);

/// Such as "NLO QCD" for the column "qcd" and "NLO QCD + EW" for "additive".
[[nodiscard]] std::string order_name(const HistogramPrediction& histogram, std::string_view column);

}  // namespace ewjets
