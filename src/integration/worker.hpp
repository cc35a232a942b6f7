#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "integration/integrand.hpp"
#include "integration/points.hpp"
#include "integration/slice.hpp"

namespace ewjets {

/// What one thread needs to do the tasks of one term.
class Worker {
  public:
    Worker(const Integrand& integrand, std::uint64_t seed, VectorUnit unit);

    /// Fills the record of one replica's task, unless `give_up` turns true first.
    void do_task(const Slice& slice, std::size_t replica, std::span<double> record, const std::atomic<bool>& give_up);

  private:
    void add_with_importances(const PointBlock& block, const Slice& slice, std::span<double> record);

    const IntegrandShape& shape_;
    std::unique_ptr<Evaluator> evaluator_;
    std::uint64_t seed_;
    VectorUnit unit_;
    std::vector<SobolAxis> axes_;
    PointBuffer buffer_;
    Tally tally_;
};

}  // namespace ewjets
