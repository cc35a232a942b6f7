#include "io/data/cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/text/words.hpp"

namespace ewjets {

bool is_blank_cell(std::string_view cell) {
    const std::string word = lower_case(trim(cell));
    return word.find_first_not_of('-') == std::string::npos || word == "nan" || word == "-nan" || word == ".nan";
}

double number_cell(std::string_view cell, std::string_view place, DecimalMark mark) {
    if (const auto number = parse_number(cell, mark)) {
        return *number;
    }
    throw InputError(fmt::format("{}: {}", place, why_not_a_number(cell, mark)));
}

std::optional<std::pair<double, double>> parse_range(std::string_view cell, DecimalMark mark) {
    if (const auto number = parse_number(cell, mark)) {
        return std::pair{*number, *number};
    }
    constexpr std::size_t longest_range = 100;
    const std::string text = lower_case(cell.substr(0, longest_range));
    for (const std::string_view separator : {"to", "-"}) {
        for (auto at = text.find(separator, 1); at != std::string::npos; at = text.find(separator, at + 1)) {
            const auto first = parse_number(text.substr(0, at), mark);
            const auto second = parse_number(text.substr(at + separator.size()), mark);
            if (first && second) {
                return std::pair{std::min(*first, *second), std::max(*first, *second)};
            }
        }
    }
    return std::nullopt;
}

DataPoint point_between(double one_edge, double other_edge) {
    return {.x_lo = std::min(one_edge, other_edge),
            .x_hi = std::max(one_edge, other_edge),
            .x = (one_edge + other_edge) / 2};
}

void ErrorSum::add(std::string_view label, double down, double up) {
    if (has_total_) {
        return;
    }
    has_total_ = fold_name(label) == "total";
    if (has_total_) {
        down_ = up_ = 0;
    }
    down_ = std::hypot(down_, std::min({down, up, 0.0}));
    up_ = std::hypot(up_, std::max({down, up, 0.0}));
}

void ErrorSum::store_in(DataPoint& point) const {
    point.error_down = down_;
    point.error_up = up_;
}

double shift_cell(std::string_view cell, double value, std::string_view place, DecimalMark mark) {
    cell = trim(cell);
    if (is_blank_cell(cell)) {
        return 0;
    }
    if (cell.ends_with('%')) {
        return number_cell(cell.substr(0, cell.size() - 1), place, mark) * std::abs(value) / 100;
    }
    return number_cell(cell, place, mark);
}

}  // namespace ewjets
