#include "io/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/text/text_file.hpp"

namespace ewjets {
namespace {

constexpr std::array<std::string_view, 16> spaces{" ",      "\t",     "\n",     "\r",     "\f",     "\v",
                                                  "\u00A0", "\u2002", "\u2003", "\u2007", "\u2009", "\u200B",
                                                  "\u202F", "\u2060", "\u3000", "\uFEFF"};
constexpr std::size_t longest_shown = 60;

bool is_visible_ascii(char c) { return c > ' ' && c <= '~'; }

std::size_t trailing_space(std::string_view text) {
    if (text.empty() || is_visible_ascii(text.back())) {
        return 0;
    }
    const auto* space = std::ranges::find_if(spaces, [&](std::string_view one) { return text.ends_with(one); });
    return space == spaces.end() ? 0 : space->size();
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            cost[i][j] = i == 0 || j == 0 ? i + j
                                          : std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                                      cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a.size()][b.size()];
}

/// Edits per letter, halved where one name is part of the other: "thrust" is near "one_minus_thrust".
double dissimilarity(std::string_view name, std::string_view candidate) {
    const std::string a = fold_name(name).substr(0, longest_shown);
    const std::string b = fold_name(candidate).substr(0, longest_shown);
    const bool part =
        std::min(a.size(), b.size()) > 2 && (a.find(b) != std::string::npos || b.find(a) != std::string::npos);
    return (part ? 0.5 : 1.0) * static_cast<double>(edit_distance(a, b)) /
           static_cast<double>(std::max({a.size(), b.size(), std::size_t{1}}));
}

}  // namespace

std::size_t leading_space(std::string_view text) {
    if (text.empty() || is_visible_ascii(text.front())) {
        return 0;
    }
    const auto* space = std::ranges::find_if(spaces, [&](std::string_view one) { return text.starts_with(one); });
    return space == spaces.end() ? 0 : space->size();
}

std::string_view trim(std::string_view text) {
    while (const std::size_t length = leading_space(text)) {
        text.remove_prefix(length);
    }
    while (const std::size_t length = trailing_space(text)) {
        text.remove_suffix(length);
    }
    return text;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string fold_name(std::string_view name) {
    std::string folded;
    for (name = trim(name); !name.empty();) {
        const std::size_t space = leading_space(name);
        folded += space > 0 || name.front() == '-' ? '_' : name.front();
        name = space > 0 ? trim(name) : name.substr(1);
    }
    return lower_case(folded);
}

std::string nearest_name(std::string_view name, const std::vector<std::string>& candidates) {
    const auto nearest = std::ranges::min_element(
        candidates, {}, [&](const std::string& candidate) { return dissimilarity(name, candidate); });
    return nearest == candidates.end() ? std::string() : *nearest;
}

std::string suggest_name(std::string_view name, const std::vector<std::string>& candidates) {
    const std::string nearest = nearest_name(name, candidates);
    std::string question = fmt::format("did you mean {}?", in_quotes(nearest));
    if (candidates.size() < 2 || dissimilarity(name, nearest) <= 0.4) {
        return question;
    }
    return fmt::format("{} The choices are: {}", question, fmt::join(candidates, ", "));
}

std::string in_quotes(std::string_view text) {
    const bool valid = is_utf8(text);
    std::string shown = "'";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool inside_character = valid && (byte & 0xC0U) == 0x80U;
        if (shown.size() > longest_shown && !inside_character) {
            return shown + "...'";
        }
        const bool printable = byte >= 0x20 && byte != 0x7F && (valid || byte < 0x80);
        shown += printable ? std::string(1, c) : c == '\n' ? "\\n" : fmt::format("\\x{:02X}", byte);
    }
    return shown + "'";
}

}  // namespace ewjets
