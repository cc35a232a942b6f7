#pragma once

#include <cstdint>
#include <vector>

#include "integration/integrand.hpp"
#include "results/result_data.hpp"

namespace ewjets {

/// A new sample of one term, which takes the place of the one before.
struct Pass {
    std::size_t term = 0;
    std::size_t replicas = 0;
    std::uint64_t length = 0;    ///< of each replica
    std::vector<double> scales;  ///< of the importances that refine the grid; empty if it stays as it is
};

/// What a run does next. A run has a pilot round, some rounds of training, one round that starts the sums with frozen
/// grids, and then rounds that lengthen those sums. Only these last have `goals`, and only the others `passes`.
struct Round {
    enum class Kind { training, freezing, summing, none };

    Kind kind = Kind::none;
    std::vector<Pass> passes{};
    std::vector<std::uint64_t> goals{};  ///< by term, the length of a replica
    double precision = 0;                ///< reached before the round
    double work_left = 0;                ///< in nominal microseconds, as far as can be foreseen
};

/// The round that gives every term its first few points.
[[nodiscard]] Round pilot_round(const Setup& setup, const std::vector<IntegrandShape>& shapes);

/// It depends on the set-up and the sums alone, never on a clock or on the number of threads.
[[nodiscard]] Round next_round(const ResultData& state, const std::vector<IntegrandShape>& shapes);

}  // namespace ewjets
