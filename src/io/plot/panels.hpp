#pragma once

#include <optional>
#include <string>

#include "io/plot/corrections.hpp"
#include "io/plot/figure.hpp"
#include "io/plot/study.hpp"

/// The kinds of panel of `ewjets plot`.
namespace ewjets::plot {

struct PlotOptions {
    Normalisation normalisation = Normalisation::hadronic;
    bool four_quark = false;                   ///< the four-quark term, times 1000, in place of the usual parts
    std::optional<PlottedResult> reference{};  ///< drawn in black beside every study
};

/// A histogram, and the result that it belongs to.
struct PlottedHistogram {
    const PlottedResult* result;
    const HistogramPrediction* histogram;
};

/// One result: the distribution above, the parts of its electroweak correction below.
[[nodiscard]] Panel parts_panel(const PlottedHistogram& plotted, const PlotOptions& options);

/// A curve for each result. A histogram of one bin is drawn against the study's axis.
[[nodiscard]] Panel overlay_panel(const Study& study, const std::vector<PlottedHistogram>& histograms,
                                  const std::optional<PlottedHistogram>& reference, Normalisation normalisation);

/// The hadronic cross section and its corrections against the study's axis.
[[nodiscard]] Panel total_panel(const Study& study, const PlotOptions& options);

}  // namespace ewjets::plot
