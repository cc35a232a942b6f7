#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace ewjets {

/// Finds a value's bin in constant time, from a table over the leading bits of the distance to a point below the range.
class BinFinder {
  public:
    /// `edges` rise strictly.
    explicit BinFinder(const std::vector<double>& edges);

    /// 0 below the first edge and for NaN; k for edge k - 1 <= value < edge k; the number of edges beyond the last.
    [[nodiscard]] std::uint32_t operator()(double value) const {
        const double clamped = value > lowest_ ? (value < highest_ ? value : highest_) : lowest_;
        std::uint32_t position = first_position_[key(clamped) - first_key_];
        position += clamped >= edges_[position] ? 1 : 0;
        while (clamped >= edges_[position])
            [[unlikely]] { ++position; }
        return position;
    }

  private:
    [[nodiscard]] std::uint64_t key(double value) const {
        return std::bit_cast<std::uint64_t>(value - origin_) >> shift_;
    }

    std::vector<double> edges_;  ///< ends with infinity
    double lowest_;              ///< just below the first edge
    double highest_;
    double origin_;
    int shift_ = 0;
    std::uint64_t first_key_ = 0;
    std::vector<std::uint32_t> first_position_;
};

}  // namespace ewjets
