#pragma once

#include <functional>

#include "checks/verdict.hpp"
#include "ewjets/result.hpp"

/// The checks that compare short runs. The set-up must be valid. Its bins are joined into at most three a histogram.
namespace ewjets {

/// Makes one of those runs, as ewjets::run does.
using Runner = std::function<Result(const Setup& setup)>;

/// Both slicing methods, at the set-up's cut-offs, give the electroweak correction that subtraction gives.
[[nodiscard]] Verdicts check_slicing(const Setup& setup, const Runner& runner);

/// The QCD correction does not depend on the share of phase space that its dipoles cover.
[[nodiscard]] Verdicts check_qcd_dipoles(const Setup& setup, const Runner& runner);

}  // namespace ewjets
