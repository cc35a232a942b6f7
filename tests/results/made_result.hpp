#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include "results/result_data.hpp"

namespace ewjets::testing {

struct Entry {
    Coefficient coefficient;
    std::vector<double> values;  ///< by slot
    double error = 0;            ///< of each value; all errors of one term are fully correlated
};

/// A term whose integrals and errors are known.
inline Term made_term(Target target, const std::vector<Entry>& entries) {
    constexpr std::size_t replicas = 2;
    constexpr double length = 8;
    Term term;
    term.name = "made";
    term.target = target;
    term.sample = Sample(entries.size(), entries.front().values.size(), replicas);
    term.sample.points = replicas * length;
    std::size_t index = 0;
    for (const Entry& entry : entries) {
        term.coefficients.push_back(entry.coefficient);
        for (const double value : entry.values) {
            term.sample.replica_sums.values[index] = length * (value + entry.error);
            term.sample.replica_sums.values[term.sample.entries() + index++] = length * (value - entry.error);
        }
    }
    return term;
}

inline Result made_result(const Setup& setup, const std::vector<Term>& terms) {
    return Result(
        std::make_shared<ResultData>(ResultData{setup, "0", {setup.run.seed}, StopReason::points, true, terms}));
}

/// Thrust in as many bins as asked, with all corrections.
inline Setup made_setup(std::size_t bins, double sqrt_s = 500) {
    Setup setup;
    setup.beams.sqrt_s = sqrt_s;
    setup.run.corrections = {.ew = true, .qcd = true};
    setup.histograms.emplace_back();
    for (std::size_t edge = 0; edge <= bins; ++edge) {
        setup.histograms[0].edges.push_back(0.125 * static_cast<double>(edge + 1));
    }
    return setup;
}

}  // namespace ewjets::testing
