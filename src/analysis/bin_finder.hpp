#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace ewjets {

/// Finds a value's bin in constant time, from a table over the leading bits of the distance to a point below the range.
class BinFinder {
  public:
    /// The cells of the table, for looking up many values at once.
    struct Cells {
        double lowest;  ///< just below the first edge
        double highest;
        double origin;
        int shift = 0;
        std::uint64_t first_key = 0;
        std::vector<double> first_position{};
        std::vector<double> next_edge{};  ///< the edge at that position
        bool crowded = false;             ///< some cell holds more than that one edge

        [[nodiscard]] std::uint64_t key(double value) const {
            return std::bit_cast<std::uint64_t>(value - origin) >> shift;
        }
    };

    /// `edges` rise strictly.
    explicit BinFinder(const std::vector<double>& edges);

    /// 0 below the first edge and for NaN; k for edge k - 1 <= value < edge k; the number of edges beyond the last.
    [[nodiscard]] std::uint32_t operator()(double value) const;  /// With infinity after the last.
    [[nodiscard]] const std::vector<double>& edges() const { return edges_; }
    [[nodiscard]] const Cells& cells() const { return cells_; }

  private:
    std::vector<double> edges_;
    Cells cells_;
};

}  // namespace ewjets
