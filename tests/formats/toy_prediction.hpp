#pragma once

#include <vector>

#include "ewjets/prediction.hpp"

namespace ewjets::testing {

/// QCD gives `values`, each with an error of 1% and a band of 10%; the electroweak correction adds 5%.
inline HistogramPrediction toy_histogram(const Histogram& histogram, const std::string& name,
                                         const std::vector<double>& values) {
    HistogramPrediction toy{histogram, name, {}};
    for (std::size_t i = 0; i < values.size(); ++i) {
        BinPrediction& bin = toy.bins.emplace_back();
        bin.lo = histogram.edges.empty() ? histogram.y_cuts[i] : histogram.edges[i];
        bin.hi = histogram.edges.empty() ? bin.lo : histogram.edges[i + 1];
        for (const Column& column : bin_columns()) {
            bin.cells.set(column.name, std::nullopt);
        }
        for (const auto& [column, factor] : {std::pair{"qcd_nlo", 1.0},
                                             {"qcd", 1.0},
                                             {"additive", 1.05},
                                             {"additive_min", 0.95},
                                             {"additive_max", 1.15}}) {
            bin.cells.set(column, Estimate{factor * values[i], 0.01 * values[i]});
        }
    }
    return toy;
}

/// 1-T in three bins from 0.05 to 0.2, and the three-jet rate at y_cut = 0.01.
inline Prediction toy_prediction() {
    Prediction toy;
    toy.sqrt_s = 91.2;
    toy.histograms = {toy_histogram({.edges = {0.05, 0.1, 0.15, 0.2}}, "one_minus_thrust", {0.2, 0.06, 0.08}),
                      toy_histogram({.observable = Observable::r3, .y_cuts = {0.01}}, "r3", {0.3})};
    return toy;
}

}  // namespace ewjets::testing
