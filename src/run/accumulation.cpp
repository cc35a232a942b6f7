#include "run/accumulation.hpp"

#include <algorithm>
#include <bit>

namespace ewjets {
namespace {

// Times are nominal microseconds.
constexpr double shortest_task_time = 2e3;
constexpr double longest_task_time = 32e3;
/// For each thread: long enough to hide the wait for the last task, short enough for a lively progress bar.
constexpr double step_time = 4e5;
/// The records of a step are all held at once.
constexpr std::size_t step_numbers_per_thread = std::size_t{1} << 18U;
constexpr std::size_t most_step_numbers = std::size_t{1} << 22U;

/// It depends on the place in the sequence alone, so every run cuts its sums into the same tasks.
std::uint64_t task_length(const IntegrandShape& shape, std::uint64_t begin) {
    const double time = std::clamp(shape.cost * static_cast<double>(begin) / 16, shortest_task_time, longest_task_time);
    return std::max<std::uint64_t>(std::bit_floor(static_cast<std::uint64_t>(time / shape.cost)), block_granularity);
}

std::uint64_t points_of(const Slice& slice) { return (slice.end - slice.begin) * slice.replicas; }

struct Step {
    std::vector<Slice> slices;
    std::vector<Accumulation*> owners;
};

/// Takes each slice from the sample that is furthest from its goal, so that a run can be stopped at any time.
Step next_step(std::span<Accumulation> accumulations, std::size_t threads) {
    std::vector<std::uint64_t> reached;
    for (const Accumulation& accumulation : accumulations) {
        reached.push_back(accumulation.sample->replica_length());
    }
    const auto progress = [&](std::size_t i) {
        return static_cast<double>(reached[i]) / static_cast<double>(accumulations[i].goal);
    };
    Step step;
    double time = 0;
    std::size_t numbers = 0;
    while (time < step_time * static_cast<double>(threads) &&
           numbers < std::min(step_numbers_per_thread * threads, most_step_numbers)) {
        std::size_t last = 0;
        for (std::size_t index = 1; index < reached.size(); ++index) {
            last = progress(index) < progress(last) ? index : last;
        }
        Accumulation& owner = accumulations[last];
        if (reached[last] >= owner.goal) {
            break;
        }
        Slice& slice = step.slices.emplace_back(owner.slice);
        slice.begin = reached[last];
        slice.end = reached[last] = std::min(owner.goal, slice.begin + task_length(*owner.shape, slice.begin));
        step.owners.push_back(&owner);
        time += owner.shape->cost * static_cast<double>(points_of(slice));
        numbers += slice.replicas * RecordLayout(*owner.shape, slice).size();
    }
    return step;
}

void take_in(Accumulation& accumulation, std::size_t replica, std::span<const double> record) {
    const RecordLayout layout(*accumulation.shape, accumulation.slice);
    Sample& sample = *accumulation.sample;
    for (std::size_t entry = 0; entry < layout.entries; ++entry) {
        sample.replica_sums.values[replica * layout.entries + entry] += record[RecordLayout::sums + entry];
        sample.squares.values[entry] += record[layout.squares() + entry];
        sample.largest[entry] = std::max(sample.largest[entry], record[layout.largest() + entry]);
    }
    accumulation.marginals.resize(2 * layout.intervals);
    for (std::size_t index = 0; index < accumulation.marginals.size(); ++index) {
        accumulation.marginals[index] += record[layout.importances() + index];
    }
    accumulation.importance_squares += record[RecordLayout::importance_squares];
    const auto count = [&](std::size_t index) { return static_cast<std::uint64_t>(record[index]); };
    *accumulation.effort += {.nanoseconds = count(RecordLayout::nanoseconds),
                             .non_finite = count(RecordLayout::non_finite),
                             .rescued = count(RecordLayout::rescued)};
}

}  // namespace

Marginals Accumulation::seen() const {
    const std::span all(marginals);
    return {all.first(all.size() / 2), all.last(all.size() / 2), importance_squares};
}

bool accumulate(std::span<Accumulation> accumulations, Team& team, const AccumulationHooks& hooks) {
    while (true) {
        const Step step = next_step(accumulations, team.thread_count());
        if (step.slices.empty()) {
            return true;
        }
        if (!hooks.keep_going()) {
            return false;
        }
        const std::vector<std::span<const double>> records = team.evaluate(step.slices, hooks.keep_going);
        const auto is_finished = [](std::span<const double> record) { return record[RecordLayout::finished] != 0; };
        const std::size_t finished = std::find_if_not(records.begin(), records.end(), is_finished) - records.begin();

        std::size_t task = 0;
        double work = 0;
        std::uint64_t points = 0;
        for (std::size_t index = 0; index < step.slices.size(); ++index) {
            const Slice& slice = step.slices[index];
            if (task + slice.replicas > finished) {
                break;
            }
            Accumulation& owner = *step.owners[index];
            for (std::size_t replica = 0; replica < slice.replicas; ++replica) {
                take_in(owner, replica, records[task++]);
            }
            owner.sample->points += points_of(slice);
            points += points_of(slice);
            work += owner.shape->cost * static_cast<double>(points_of(slice));
        }
        hooks.after_step(work, points);
        if (finished < records.size()) {
            return false;
        }
    }
}

}  // namespace ewjets
