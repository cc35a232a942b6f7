#pragma once

#include <string>
#include <vector>

#include "ewjets/prediction.hpp"
#include "ewjets/setup.hpp"
#include "support/pulls.hpp"

namespace ewjets::testing {

/// One row of tests/data/reference/qcd/coefficients.csv.
struct Eerad3Bin {
    std::string observable;
    std::string lower_edge;
    std::size_t histogram = 0;  ///< in Eerad3Table::setup
    std::size_t bin = 0;
    Estimate a;
    Estimate b;

    [[nodiscard]] const Cells& cells_in(const Prediction& prediction) const {
        return prediction.histograms.at(histogram).bins.at(bin).cells;
    }
};

/// The QCD coefficients from EERAD3, and the set-up that computes all of them.
struct Eerad3Table {
    Eerad3Table();

    /// For the column "A" or "B" of a run of `setup`.
    [[nodiscard]] Pulls pulls(const Prediction& ours, const std::string& column) const;

    Setup setup;
    std::vector<Eerad3Bin> bins;
};

/// K_1 and every B of two runs that differ in unphysical settings.
[[nodiscard]] Pulls qcd_pulls(const Prediction& first, const Prediction& second);

}  // namespace ewjets::testing
