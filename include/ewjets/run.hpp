#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "ewjets/result.hpp"
#include "ewjets/setup.hpp"

namespace ewjets {

struct Progress {
    bool adapting = false;     ///< the grids are still being trained, so the estimates below are rough
    double precision = 0;      ///< reached so far
    double fraction = 0;       ///< of the expected work, from 0 to 1
    std::uint64_t points = 0;  ///< evaluated so far
    double seconds = 0;        ///< since `run` was called
    double seconds_left = 0;
};

/// How a run is watched and steered; none of this changes which points it takes.
/// The callbacks are optional and are called on the thread that called `run`. What they throw ends the run.
struct RunOptions {
    /// Called a few times a second.
    std::function<void(const Progress&)> on_progress{};

    /// Asked every few milliseconds. Once it says true, `run` returns what it has, with StopReason::interrupted.
    std::function<bool()> should_stop{};

    /// Called every `checkpoint_seconds` with a valid result that the run can be resumed from.
    std::function<void(const Result&)> on_checkpoint{};
    double checkpoint_seconds = 20;

    /// An earlier result of the same physics, bins and seed. The run goes on from there, and ends with the numbers of
    /// an unbroken run. With a tighter precision or more points, it refines a finished result.
    std::optional<Result> resume_from{};

    /// "portable", "avx2" or "avx512". Empty: the widest that the processor has.
    std::string vector_unit{};
};

/// Integrates until the set-up's precision, points or max_seconds is reached. Several runs may go on at once.
/// Throws InputError for an invalid set-up, and std::runtime_error if too many points have no finite weight.
[[nodiscard]] Result run(const Setup& setup, const RunOptions& options = {});

}  // namespace ewjets
