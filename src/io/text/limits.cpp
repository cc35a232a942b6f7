#include "io/text/limits.hpp"

#include <fmt/core.h>

#include "ewjets/error.hpp"

namespace ewjets::limits {

void check_nesting(std::string_view text, std::string_view source) {
    std::size_t depth = 0;
    std::size_t line = 1;
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '\n') {
            ++line;
            in_string = false;
        } else if (in_string && c == '\\') {
            i += text.substr(i + 1).starts_with('\n') ? 0 : 1;
        } else if (c == '"') {
            in_string = !in_string;
        } else if (!in_string && (c == '[' || c == '{') && ++depth > nesting) {
            throw InputError(fmt::format("{}:{}: brackets nest deeper than the limit of {}", source, line, nesting));
        } else if (!in_string && (c == ']' || c == '}') && depth > 0) {
            --depth;
        }
    }
}

}  // namespace ewjets::limits
