#include "run/watch.hpp"

#include <algorithm>

namespace ewjets {

Watch::Watch(const RunOptions& options, std::optional<double> max_seconds, std::function<Result()> snapshot)
    : options_(options), max_seconds_(max_seconds), snapshot_(std::move(snapshot)) {}

double Watch::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool Watch::keep_going() {
    constexpr double report_seconds = 0.2;
    const double now = seconds();
    if (!stop_reason_ && options_.should_stop && options_.should_stop()) {
        stop_reason_ = StopReason::interrupted;
    }
    if (!stop_reason_ && max_seconds_ && now >= *max_seconds_) {
        stop_reason_ = StopReason::time_limit;
    }
    if (stop_reason_) {
        return false;
    }
    if (now - last_report_ >= report_seconds) {
        report();
    }
    if (options_.on_checkpoint && now - last_checkpoint_ >= options_.checkpoint_seconds) {
        options_.on_checkpoint(snapshot_());
        last_checkpoint_ = now;
    }
    return true;
}

void Watch::note_forecast(bool adapting, double precision, double work_left, std::uint64_t points) {
    progress_.adapting = adapting;
    progress_.precision = precision;
    progress_.points = points;
    work_left_ = work_left;
    last_precision_ = seconds();
}

void Watch::refresh_precision(const std::function<double()>& precision) {
    constexpr double refresh_seconds = 2;
    if (options_.on_progress && seconds() - last_precision_ >= refresh_seconds) {
        progress_.precision = precision();
        last_precision_ = seconds();
    }
}

void Watch::note_work(double work, std::uint64_t points) {
    work_done_ += work;
    work_left_ = std::max(work_left_ - work, 0.0);
    progress_.points += points;
}

void Watch::report() {
    last_report_ = progress_.seconds = seconds();
    if (work_done_ > 0) {
        progress_.seconds_left = progress_.seconds * work_left_ / work_done_;
        if (max_seconds_) {
            progress_.seconds_left = std::min(progress_.seconds_left, std::max(*max_seconds_ - progress_.seconds, 0.0));
        }
        progress_.fraction = progress_.seconds / (progress_.seconds + progress_.seconds_left);
    }
    if (options_.on_progress) {
        options_.on_progress(progress_);
    }
}

}  // namespace ewjets
