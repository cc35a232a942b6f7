#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "io/data/data_table.hpp"
#include "io/text/numbers.hpp"

/// The kinds of cell that YODA and HEPData share. `place` is "file:line", for messages.
namespace ewjets {

/// Whether the cell says that there is no value: empty, "-", "---" or "nan".
[[nodiscard]] bool is_blank_cell(std::string_view cell);

[[nodiscard]] double number_cell(std::string_view cell, std::string_view place, DecimalMark mark = DecimalMark::point);

/// The ends of "0.1-0.2" or "161 TO 183", in rising order; a single number gives both.
[[nodiscard]] std::optional<std::pair<double, double>> parse_range(std::string_view cell,
                                                                   DecimalMark mark = DecimalMark::point);

/// A point without a value yet, between two edges in either order.
[[nodiscard]] DataPoint point_between(double one_edge, double other_edge);

/// Adds sources of error in quadrature. A source labelled "total" stands for all others.
class ErrorSum {
  public:
    /// The signed shifts of the value when the source is varied down and up.
    void add(std::string_view label, double down, double up);
    void store_in(DataPoint& point) const;

  private:
    double down_ = 0;
    double up_ = 0;
    bool has_total_ = false;
};

/// A shift of `value` as HEPData writes it: a number, a percentage or nothing.
[[nodiscard]] double shift_cell(std::string_view cell, double value, std::string_view place,
                                DecimalMark mark = DecimalMark::point);

}  // namespace ewjets
