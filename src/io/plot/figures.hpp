#pragma once

#include <vector>

#include "io/data/comparison.hpp"
#include "io/plot/figure.hpp"
#include "io/plot/panels.hpp"

namespace ewjets::plot {

/// A figure for each histogram and "sigma_had", with a panel for each study.
/// A lone result with several distributions also gets an "overview" of them.
[[nodiscard]] std::vector<Figure> result_figures(const std::vector<Study>& studies, const PlotOptions& options);

/// For each table: data, prediction and scale band above their ratios to the prediction.
[[nodiscard]] std::vector<Figure> comparison_figures(const std::vector<Comparison>& comparisons,
                                                     const std::string& title);

}  // namespace ewjets::plot
