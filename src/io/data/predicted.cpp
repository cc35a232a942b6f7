#include "io/data/predicted.hpp"

#include <cmath>

#include "io/data/labels.hpp"

namespace ewjets {

std::optional<Predicted> sum_bins(const HistogramPrediction& histogram, BinRange bins, std::string_view column) {
    const bool has_band = column == "qcd" || column == "additive" || column == "product";
    Predicted sum;
    for (std::size_t i = bins.first; i < bins.last; ++i) {
        const Cells& cells = histogram.bins[i].cells;
        const std::optional<Estimate>& cell = cells[column];
        if (!cell) {
            return std::nullopt;
        }
        const auto band_end = [&](const char* end) {
            return has_band ? cells[std::string(column) + end].value_or(*cell).value : cell->value;
        };
        sum = {sum.value + cell->value, std::hypot(sum.error, cell->error), sum.min + band_end("_min"),
               sum.max + band_end("_max")};
    }
    return sum;
}

std::optional<Predicted> predicted_for(const HistogramPrediction& histogram, const MeasuredBin& bin,
                                       const Spelling& spelling, std::string_view column) {
    const auto bins = find_bins(histogram.histogram, bin.lo, bin.hi);
    const auto sum = bins ? sum_bins(histogram, *bins, column) : std::nullopt;
    return sum && spelling.is_density() ? sum->times(1 / (bin.point.x_hi - bin.point.x_lo)) : sum;
}

std::string histogram_title(const HistogramPrediction& prediction) {
    const Histogram& histogram = prediction.histogram;
    if (!histogram.title.empty()) {
        return histogram.title;
    }
    return histogram.observable == Observable::custom ? prediction.name : long_name(spelling_of(histogram));
}

std::string order_name(const HistogramPrediction& histogram, std::string_view column) {
    const Cells& cells = histogram.bins.front().cells;
    const std::string qcd = cells["qcd_nnlo"] ? "NNLO QCD" : cells["qcd_nlo"] ? "NLO QCD" : "LO QCD";
    return column == "qcd" ? qcd : qcd + (column == "product" ? " x " : " + ") + (histogram.weak_only ? "weak" : "EW");
}

}  // namespace ewjets
