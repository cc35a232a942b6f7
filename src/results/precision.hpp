#pragma once

#include <string_view>
#include <vector>

#include "results/integrals.hpp"

namespace ewjets {

/// A number whose standard error `run.precision` bounds.
struct Figure {
    std::string_view column;
    Target target = Target::total;
    std::size_t bin = 0;
    Linearised function;  ///< the column, divided by whatever its error is judged against
};

/// By the rule in docs/running.md.
[[nodiscard]] std::vector<Figure> judged_figures(const Setup& setup, const Integrals& integrals);

struct WorstFigure {
    double error = 0;
    std::string place;  ///< such as "rel_nlo of y23 from 0.01 to 0.02"; empty if nothing has an error
};

[[nodiscard]] WorstFigure worst_figure(const ResultData& result);

}  // namespace ewjets
