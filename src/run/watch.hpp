#pragma once

#include <chrono>
#include <functional>
#include <optional>

#include "ewjets/run.hpp"

namespace ewjets {

/// All in a run that depends on the clock: progress reports, checkpoints, the time limit and requests to stop.
class Watch {
  public:
    /// `snapshot` gives the result so far.
    Watch(const RunOptions& options, std::optional<double> max_seconds, std::function<Result()> snapshot);

    /// Does what is due, and says whether the run may go on.
    [[nodiscard]] bool keep_going();
    [[nodiscard]] std::optional<StopReason> stop_reason() const { return stop_reason_; }

    /// Work is in nominal microseconds.
    void note_forecast(bool adapting, double precision, double work_left, std::uint64_t points);
    void note_work(double work, std::uint64_t points);
    /// Within a long round, `precision` is called now and then.
    void refresh_precision(const std::function<double()>& precision);

    /// Reports the progress now.
    void report();

  private:
    [[nodiscard]] double seconds() const;

    const RunOptions& options_;
    std::optional<double> max_seconds_;
    std::function<Result()> snapshot_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::optional<StopReason> stop_reason_;
    Progress progress_{.adapting = true};
    double work_done_ = 0;
    double work_left_ = 0;
    double last_precision_ = 0;
    double last_report_ = 0;
    double last_checkpoint_ = 0;
};

}  // namespace ewjets
