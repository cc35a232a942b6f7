#pragma once

#include <string>
#include <vector>

#include "ewjets/prediction.hpp"
#include "support/pulls.hpp"

/// Runs against the reference tables. The tests make them roughly, and the validation precisely.
namespace ewjets::testing {

/// `energy` is "mz" or "172".
[[nodiscard]] Setup reference_setup(const std::string& energy, double precision);

/// The default cuts and no histogram.
[[nodiscard]] Setup total_setup(double sqrt_s, double precision);

[[nodiscard]] Prediction run_and_predict(const Setup& setup);

/// Every bin and column of a table of distributions.
[[nodiscard]] Pulls against_reference_distributions(const Prediction& ours, const std::string& energy);

/// The hadronic cross section at six energies.
[[nodiscard]] Pulls against_reference_totals(double precision);

/// The 24 numbers of table `tab:sighad` in arXiv:1003.0986.
[[nodiscard]] Pulls against_published_totals(double precision);

/// Adds the given columns of all bins of two predictions with the same histograms.
void add_bin_pulls(Pulls& pulls, const Prediction& ours, const Prediction& theirs,
                   const std::vector<std::string>& columns);

}  // namespace ewjets::testing
