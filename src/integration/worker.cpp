#include "integration/worker.hpp"

#include <algorithm>
#include <array>
#include <ctime>

#include "numerics/constants.hpp"

namespace ewjets {
namespace {

std::int64_t thread_nanoseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * std::int64_t{1'000'000'000} + time.tv_nsec;
}

}  // namespace

Worker::Worker(const Integrand& integrand, std::uint64_t seed, VectorUnit unit)
    : shape_(integrand.shape()),
      evaluator_(integrand.make_evaluator()),
      seed_(seed),
      unit_(unit),
      axes_(sobol_axes(shape_.dimensions)),
      buffer_(shape_.dimensions) {}

void Worker::do_task(const Slice& slice, std::size_t replica, std::span<double> record,
                     const std::atomic<bool>& give_up) {
    const std::int64_t start = thread_nanoseconds();
    const RecordLayout layout(shape_, slice);
    std::fill_n(record.data(), RecordLayout::sums, 0.0);
    std::fill_n(record.data() + layout.importances(), 2 * layout.intervals, 0.0);
    tally_.sums.assign(layout.entries, 0.0);
    tally_.squares.assign(layout.entries, 0.0);
    tally_.largest.assign(layout.entries, 0.0);
    tally_.non_finite = tally_.rescued = 0;
    scramble(axes_, {seed_, static_cast<std::uint32_t>(slice.term), slice.pass, static_cast<std::uint32_t>(replica)});

    for (std::uint64_t first = slice.begin; first < slice.end; first += max_block_size) {
        if (give_up.load(std::memory_order_relaxed)) {
            return;
        }
        const std::size_t size = std::min<std::uint64_t>(max_block_size, slice.end - first);
        const PointBlock block = make_points(axes_, slice.grid, first, size, buffer_, unit_);
        if (slice.scales.empty()) {
            evaluator_->add(block, tally_, nullptr);
        } else {
            add_with_importances(block, slice, record);
        }
    }

    std::copy(tally_.sums.begin(), tally_.sums.end(), record.data() + RecordLayout::sums);
    std::copy(tally_.squares.begin(), tally_.squares.end(), record.data() + layout.squares());
    std::copy(tally_.largest.begin(), tally_.largest.end(), record.data() + layout.largest());
    record[RecordLayout::non_finite] = static_cast<double>(tally_.non_finite);
    record[RecordLayout::rescued] = static_cast<double>(tally_.rescued);
    record[RecordLayout::nanoseconds] = static_cast<double>(thread_nanoseconds() - start);
    record[RecordLayout::finished] = 1;
}

void Worker::add_with_importances(const PointBlock& block, const Slice& slice, std::span<double> record) {
    std::array<double, max_block_size> importances{};
    const ImportanceRequest request{slice.scales, std::span(importances).first(block.size)};
    evaluator_->add(block, tally_, &request);

    const RecordLayout layout(shape_, slice);
    for (std::size_t point = 0; point < block.size; ++point) {
        record[RecordLayout::importance_squares] += square(importances[point]);
        for (std::size_t dimension = 0; dimension < shape_.dimensions; ++dimension) {
            const std::size_t interval = dimension * grid_intervals + buffer_.intervals[dimension * block.size + point];
            record[layout.importances() + interval] += importances[point];
            record[layout.counts() + interval] += 1;
        }
    }
}

}  // namespace ewjets
