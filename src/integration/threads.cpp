#include "integration/threads.hpp"

#include <sched.h>

#include <algorithm>
#include <chrono>
#include <future>
#include <thread>

namespace ewjets {
namespace {

struct Task {
    const Slice* slice;
    std::size_t replica;
    std::size_t offset;
    std::size_t size;
};

/// Calls `work(thread)` on each of `count` new threads, and `watch` on this one until they have all ended.
/// If anything throws, `give_up` is set, and the exception is passed on once no thread is left.
void run_watched(std::size_t count, const std::function<void(std::size_t)>& work, const std::function<void()>& watch,
                 std::atomic<bool>& give_up) {
    const auto give_up_on_error = [&give_up](const auto& action) {
        try {
            action();
        } catch (...) {
            give_up = true;
            throw;
        }
    };
    std::vector<std::future<void>> threads;  // each waits for its thread when it is destroyed
    give_up_on_error([&] {
        for (std::size_t thread = 0; thread < count; ++thread) {
            threads.push_back(std::async(std::launch::async, [&, thread] { give_up_on_error([&] { work(thread); }); }));
        }
        for (std::future<void>& thread : threads) {
            while (thread.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
                watch();
            }
            thread.get();
        }
    });
}

}  // namespace

std::size_t available_cores() {
#ifdef __linux__
    // A batch system or mpirun confines a job to some of the cores.
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

Threads::Threads(std::vector<std::shared_ptr<const Integrand>> integrands, std::uint64_t seed, VectorUnit unit,
                 std::size_t count)
    : integrands_(std::move(integrands)), seed_(seed), unit_(unit), workers_(count) {}

Worker& Threads::worker(std::size_t thread, std::size_t term) {
    workers_[thread].resize(integrands_.size());
    std::unique_ptr<Worker>& place = workers_[thread][term];
    if (!place) {
        place = std::make_unique<Worker>(*integrands_[term], seed_, unit_);
    }
    return *place;
}

std::vector<std::span<const double>> Threads::evaluate_share(const std::vector<Slice>& slices, std::size_t share,
                                                             std::size_t share_count,
                                                             const std::function<bool()>& keep_going) {
    std::vector<Task> tasks;
    std::size_t number = 0;
    std::size_t size = 0;
    for (const Slice& slice : slices) {
        for (std::size_t replica = 0; replica < slice.replicas; ++replica) {
            if (number++ % share_count == share) {
                tasks.push_back({&slice, replica, size, record_size(slice)});
                size += tasks.back().size;
            }
        }
    }
    if (size > records_.size()) {
        records_ = std::vector<double>();  // before the new storage is taken
        records_.resize(size);
    }
    std::vector<std::span<const double>> records;
    for (const Task& task : tasks) {
        records_[task.offset + RecordLayout::finished] = 0;
        records.emplace_back(&records_[task.offset], task.size);
    }

    std::atomic<std::size_t> next = 0;
    std::atomic<bool> give_up = false;
    const auto work = [&](std::size_t thread) {
        for (std::size_t index = next++; index < tasks.size() && !give_up; index = next++) {
            const Task& task = tasks[index];
            const std::span record(&records_[task.offset], task.size);
            worker(thread, task.slice->term).do_task(*task.slice, task.replica, record, give_up);
        }
    };
    const auto watch = [&] {
        if (!give_up && !keep_going()) {
            give_up = true;
        }
    };
    run_watched(std::min(thread_count(), tasks.size()), work, watch, give_up);
    return records;
}

}  // namespace ewjets
