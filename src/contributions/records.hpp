#pragma once

#include <cstddef>
#include <vector>

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// A growing table with a row for each recorded event: its weights, then its readings.
class Records {
  public:
    Records(std::size_t weight_count, std::size_t reading_count)
        : weight_count_(weight_count), width_(weight_count + reading_count) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t weight_count() const { return weight_count_; }

    [[nodiscard]] Vec* weights(std::size_t row) { return cells_.data() + row * width_; }
    [[nodiscard]] const Vec* weights(std::size_t row) const { return cells_.data() + row * width_; }
    [[nodiscard]] Vec* readings(std::size_t row) { return weights(row) + weight_count_; }
    [[nodiscard]] const Vec* readings(std::size_t row) const { return weights(row) + weight_count_; }

    /// Returns the new row, whose content is undefined.
    std::size_t append() {
        if ((size_ + 1) * width_ > cells_.size()) {
            cells_.resize(2 * (size_ + 1) * width_, Vec(0.0));
        }
        return size_++;
    }

    void clear() { size_ = 0; }

  private:
    std::size_t weight_count_;
    std::size_t width_;
    std::size_t size_ = 0;
    std::vector<Vec> cells_;
};

/// The rows that belong to one point in each lane: a real event and its counter-events.
struct RowRange {
    std::size_t begin;
    std::size_t end;
};

}  // namespace ewjets::inline EWJETS_UNIT
