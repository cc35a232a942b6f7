#include "io/result/layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace ewjets {

std::string with_error(const Estimate& estimate) {
    const double size = std::max(std::abs(estimate.value), estimate.error);
    if (!(estimate.error > 0) || !std::isfinite(size)) {
        return fmt::format("{:.9g}", estimate.value);
    }
    const int exponent = size < 1e-5 ? static_cast<int>(std::floor(std::log10(size))) : 0;
    const double unit = std::pow(10.0, exponent);
    const double error = std::max(estimate.error, 1e-9 * size) / unit;
    const int decimals = std::max(0, 1 - static_cast<int>(std::floor(std::log10(error * 1.005))));
    return fmt::format("{:.{}f}({:.0f}){}", estimate.value / unit, decimals, error * std::pow(10.0, decimals),
                       exponent == 0 ? "" : fmt::format("e{}", exponent));
}

std::string duration_text(double seconds) {
    if (seconds < 100) {
        return fmt::format("{:.{}f} s", seconds, seconds < 10 ? 1 : 0);
    }
    return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60) : fmt::format("{:.1f} h", seconds / 3600);
}

std::string printable(std::string text) {
    const auto is_control = [](unsigned char letter) { return letter < ' ' || letter == 0x7f; };
    std::replace_if(text.begin(), text.end(), is_control, ' ');
    return text;
}

std::string csv_text(const std::string& text) {
    const std::string guard = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    if (text.find_first_of(",\"\n\r") == std::string::npos) {
        return guard + text;
    }
    std::string quoted = '"' + guard;
    for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - row[column].size(), ' ');
            text += column == 0 ? row[column] + padding : "  " + padding + row[column];
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

}  // namespace ewjets
