#pragma once

#include <string>
#include <vector>

#include "results/precision.hpp"

/// A term whose points all missed a bin shows no variance there, and so looks exact.
namespace ewjets {

/// By term, the points after which a judged bin that it still leaves empty hides less than the precision.
/// It is 0 for a term with a weight in each.
[[nodiscard]] std::vector<double> points_to_rule_out_misses(const ResultData& state, const std::vector<Figure>& figures,
                                                            const Integrals& integrals);

/// A sentence for each histogram or bin whose zeros may only mean that no point fell into it.
[[nodiscard]] std::vector<std::string> missed_bin_warnings(const ResultData& result);

}  // namespace ewjets
