#pragma once

#include <functional>
#include <span>
#include <vector>

#include "integration/team.hpp"
#include "results/result_data.hpp"

namespace ewjets {

/// A sample on its way to a given length.
struct Accumulation {
    const IntegrandShape* shape;
    Slice slice;  ///< all of the way: its `begin` and `end` are not used
    std::uint64_t goal;
    Sample* sample;
    Effort* effort;
    std::vector<double> marginals{};  ///< the importances, then the counts, as in a record
    double importance_squares = 0;

    [[nodiscard]] Marginals seen() const;
};

struct AccumulationHooks {
    std::function<bool()> keep_going;
    /// Told the nominal microseconds and the points of each step, when the samples have taken it in.
    std::function<void(double work, std::uint64_t points)> after_step;
};

/// Lengthens the samples in step with each other, by whole slices. Returns false if it was stopped short of the goals.
[[nodiscard]] bool accumulate(std::span<Accumulation> accumulations, Team& team, const AccumulationHooks& hooks);

}  // namespace ewjets
