#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "contributions/contributions.hpp"
#include "ewjets/result.hpp"
#include "integration/grid.hpp"
#include "integration/sample.hpp"

namespace ewjets {

inline constexpr std::size_t coefficient_count = static_cast<std::size_t>(Coefficient::qcd) + 1;

[[nodiscard]] std::string_view name_of(Coefficient coefficient);

/// What all evaluated points took and met, those of training included.
struct Effort {
    std::uint64_t training_points = 0;  ///< evaluated, but not in the sums
    std::uint64_t nanoseconds = 0;
    std::uint64_t non_finite = 0;
    std::uint64_t rescued = 0;

    Effort& operator+=(const Effort& other);
};

/// The sums of one contribution, and the state from which its sampling goes on.
struct Term {
    std::string name;
    Target target = Target::total;
    std::vector<Coefficient> coefficients;
    Sample sample;
    Effort effort;
    Grid grid;               ///< for the next points; a merged result has none
    std::uint32_t pass = 0;  ///< how many samples were started; each has its own scrambling
    std::uint64_t goal = 0;  ///< the length of a replica at the end of the present round

    [[nodiscard]] std::uint64_t evaluated_points() const { return sample.points + effort.training_points; }
    /// Whether both stand for the same integral, given the same set-up.
    [[nodiscard]] bool matches(const Term& other) const;
};

struct ResultData {
    Setup setup;
    std::string program_version;
    std::vector<std::uint64_t> seeds;  ///< in rising order
    StopReason stop_reason = StopReason::checkpoint;
    bool frozen = false;  ///< false while the grids adapt; the sums are then those of each term's last pass
    std::vector<Term> terms;

    [[nodiscard]] std::uint64_t evaluated_points() const;
};

[[nodiscard]] std::size_t total_bin_count(const Setup& setup);

/// The histogram's own name, or else its observable's.
[[nodiscard]] std::string name_of(const Histogram& histogram);

/// The two edges of a bin; for a jet rate or a moment, its y_cut or power twice.
[[nodiscard]] std::pair<double, double> bin_range(const Histogram& histogram, std::size_t bin);

/// A slot in words, such as "y23 from 0.01 to 0.02".
[[nodiscard]] std::string describe_slot(const Setup& setup, Target target, std::size_t slot);

}  // namespace ewjets
