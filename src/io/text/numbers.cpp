#include "io/text/numbers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "io/text/words.hpp"

namespace ewjets {
namespace {

constexpr std::array<std::string_view, 5> minus_signs{"\u2212", "\u2010", "\u2011", "\u2013", "\uFF0D"};
constexpr std::string_view decimal_digits = "0123456789";

struct Reading {
    std::optional<double> value;
    std::string_view problem = "is not a number";
    std::optional<DecimalMark> evident_mark{};
};

/// ASCII signs, 'e' for every exponent letter, and ' ' for every space or apostrophe between digits.
std::string plain_spelling(std::string_view text) {
    std::string plain;
    for (text = trim(text); !text.empty();) {
        const auto* minus =
            std::ranges::find_if(minus_signs, [&](std::string_view one) { return text.starts_with(one); });
        const std::size_t space = leading_space(text);
        const char c = minus != minus_signs.end() ? '-' : space > 0 || text.front() == '\'' ? ' ' : text.front();
        plain += c == 'E' || c == 'd' || c == 'D' ? 'e' : c;
        text.remove_prefix(minus != minus_signs.end() ? minus->size() : std::max<std::size_t>(space, 1));
    }
    // Fortran drops the letter before an exponent of three digits: 0.1234-105.
    const std::size_t sign = plain.find_last_of("+-");
    const std::size_t point = plain.find('.');
    if (sign != std::string::npos && sign + 4 == plain.size() && point < sign && sign - point > 3 &&
        plain.find('e') == std::string::npos) {
        plain.insert(sign, "e");
    }
    return plain;
}

bool only_digits(std::string_view text) { return text.find_first_not_of(decimal_digits) == std::string_view::npos; }

/// Whether the text is like 12,345,678, with one kind of separator.
bool groups_thousands(std::string_view text) {
    const std::size_t first = text.find_first_not_of(decimal_digits);
    if (first < 1 || first > 3 || text[0] == '0' || (text.size() - first) % 4 != 0 ||
        std::string_view(" ,.").find(text[first]) == std::string_view::npos) {
        return false;
    }
    for (std::size_t i = first; i < text.size(); i += 4) {
        if (text[i] != text[first] || !only_digits(text.substr(i + 1, 3))) {
            return false;
        }
    }
    return true;
}

Reading from_plain(const std::string& plain) {
    double value = 0.0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    if (error == std::errc::invalid_argument || end != plain.data() + plain.size()) {
        return {};
    }
    return error == std::errc() ? Reading{value} : Reading{{}, "is beyond the range of double precision"};
}

Reading read_typed_number(std::string_view text, DecimalMark mark) {
    const std::string plain = plain_spelling(text);
    const std::size_t start = plain.starts_with('-') || plain.starts_with('+') ? 1 : 0;
    const std::size_t exponent = std::min(plain.find('e'), plain.size());
    const std::string_view mantissa = std::string_view(plain).substr(start, exponent - start);

    // The last point or comma is the decimal mark, unless it occurs twice.
    std::size_t split = mantissa.find_last_of(".,");
    const bool has_mark = split != std::string_view::npos && mantissa.find(mantissa[split]) == split;
    split = has_mark ? split : mantissa.size();
    std::string whole(mantissa.substr(0, split));
    const std::string_view fraction = mantissa.substr(has_mark ? split + 1 : split);
    if (!only_digits(fraction) || !(only_digits(whole) || groups_thousands(whole))) {
        const std::string word = lower_case(mantissa);
        return word == "nan" || word == "inf" || word == "infinity" ? Reading{{}, "is not a finite number"} : Reading{};
    }
    std::erase_if(whole, [](char c) { return c < '0' || c > '9'; });
    Reading reading = from_plain(
        fmt::format("{}{}.{}{}", plain.starts_with('-') ? "-" : "", whole, fraction, plain.substr(exponent)));
    if (has_mark && reading.value) {
        const DecimalMark used = mantissa[split] == '.' ? DecimalMark::point : DecimalMark::comma;
        if (exponent < plain.size() || !groups_thousands(mantissa)) {
            reading.evident_mark = used;
        } else if (used != mark) {
            return {{}, "is ambiguous: its mark could set off decimals or thousands; write it with an exponent"};
        }
    }
    return reading;
}

}  // namespace

std::optional<double> parse_number(std::string_view text, DecimalMark mark) {
    return read_typed_number(text, mark).value;
}

std::string why_not_a_number(std::string_view text, DecimalMark mark) {
    if (trim(text).empty()) {
        return "a number is missing";
    }
    return fmt::format("{} {}", in_quotes(trim(text)), read_typed_number(text, mark).problem);
}

std::optional<DecimalMark> evident_decimal_mark(std::string_view text) {
    return read_typed_number(text, DecimalMark::point).evident_mark;
}

}  // namespace ewjets
