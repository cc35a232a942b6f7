#include "io/card/strict_toml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "ewjets/error.hpp"
#include "io/card/card_value.hpp"
#include "io/text/limits.hpp"
#include "io/text/numbers.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

constexpr std::array<std::string_view, 5> typographic_quotes{"\u201C", "\u201D", "\u201E", "\u2018", "\u2019"};

std::size_t leading_typographic_quote(std::string_view text) {
    const auto starts = [&](std::string_view quote) { return text.starts_with(quote); };
    return std::any_of(typographic_quotes.begin(), typographic_quotes.end(), starts) ? typographic_quotes[0].size() : 0;
}

bool is_made_of(std::string_view text, std::string_view letters) {
    return text.find_first_not_of(letters) == std::string_view::npos;
}

std::string strict_value(std::string_view word, bool in_list) {
    std::string lower = lower_case(word);
    const bool toml_only = (lower.starts_with("0x") && is_made_of(lower, "0123456789abcdefx_")) ||
                           (lower.find('_') != std::string::npos && is_made_of(lower, "0123456789+-.e_"));
    const bool plain_integer = is_made_of(word, "0123456789") && !word.starts_with('0');
    if (lower == "true" || lower == "false" || toml_only || plain_integer) {
        return lower;
    }
    // In a list, "100 200" lacks a comma rather than groups thousands.
    const std::optional<double> number = parse_number(word);
    const bool spaced = in_list && word.find_first_of(" \t") != std::string_view::npos;
    return spelled(number && !spaced ? number_value(*number) : text_value(word));
}

class Respeller {
  public:
    Respeller(std::string_view text, std::string_view source) : rest_(text), source_(source) {}

    std::string run() {
        while (!rest_.empty()) {
            step();
        }
        return std::move(out_);
    }

  private:
    void step() {
        const char c = rest_.front();
        if (c == '\n') {
            in_value_ = in_value_ && !open_.empty();
            key_parts_ = 0;
            keep(1);
        } else if (const std::size_t space = leading_space(rest_)) {
            replace(space, " ");
        } else if (c == '#') {
            replace(rest_.find('\n'), "");
        } else if (c == '"' || c == '\'') {
            keep_string();
        } else if (leading_typographic_quote(rest_) > 0) {
            respell_typographic_string();
        } else if (std::string_view("[]{},;").find(c) != std::string_view::npos && (in_value_ || !open_.empty())) {
            punctuation(c);
        } else if (in_value_) {
            bare_value();
        } else {
            key_letter(c);
        }
    }

    void key_letter(char c) {
        in_value_ = c == '=';
        key_parts_ = in_value_ ? 0 : key_parts_ + (c == '.' ? 1 : 0);
        check_depth(key_parts_);
        const bool is_ascii = static_cast<unsigned char>(c) < 0x80;
        if (!is_ascii || (std::isalnum(c) == 0 && std::string_view("_-.=[]").find(c) == std::string_view::npos)) {
            refuse(fmt::format("expected a [section] or key = value, but found {}; a remark starts with #",
                               in_quotes(rest_.substr(0, rest_.find('\n')))));
        }
        replace(1, lower_case(rest_.substr(0, 1)));
    }

    void punctuation(char c) {
        if (c == '[' || c == '{') {
            const std::size_t next = rest_.find_first_of(";[]{#\"'", 1);
            open_ += c == '[' && next != std::string_view::npos && rest_[next] == ';' ? ';' : c;
            check_depth(open_.size());
        } else if ((c == ']' || c == '}') && !open_.empty()) {
            open_.pop_back();
        }
        in_value_ = !(open_.ends_with('{') && (c == '{' || c == ','));
        replace(1, std::string(1, c == ';' ? ',' : c));
    }

    void bare_value() {
        const char* const ends = open_.empty() ? "#\n" : open_.ends_with(';') ? "#\n;]}" : "#\n,]}";
        const std::string_view typed = rest_.substr(0, rest_.find_first_of(ends));
        if (out_.ends_with(',') && typed.size() > 1 && typed.starts_with('0') && is_made_of(typed, "0123456789")) {
            refuse("a list with decimal commas needs semicolons between its numbers, as in [0,01; 0,02]");
        }
        replace(typed.size(), strict_value(trim(typed), !open_.empty()));
    }

    void keep_string() {
        const char quote = rest_.front();
        const bool multiline = rest_.starts_with(std::string(3, quote));
        const std::string mark(multiline ? 3 : 1, quote);
        std::size_t end = mark.size();
        while (end < rest_.size() && !rest_.substr(end).starts_with(mark) && (multiline || rest_[end] != '\n')) {
            end += quote == '"' && rest_[end] == '\\' ? 2 : 1;
        }
        if (end >= rest_.size() || rest_[end] != quote) {
            refuse(fmt::format("the quote in {} is never closed", in_quotes(rest_.substr(0, rest_.find('\n')))));
        }
        keep(multiline ? rest_.find_first_not_of(quote, end) : end + 1);
    }

    void respell_typographic_string() {
        const std::size_t start = leading_typographic_quote(rest_);
        std::size_t end = start;
        while (end < rest_.size() && rest_[end] != '\n' && rest_[end] != '"' &&
               leading_typographic_quote(rest_.substr(end)) == 0) {
            ++end;
        }
        if (end == rest_.size() || rest_[end] == '\n') {
            refuse(fmt::format("the quote in {} is never closed", in_quotes(rest_.substr(0, end))));
        }
        replace(end + (rest_[end] == '"' ? 1 : start), spelled(text_value(rest_.substr(start, end - start))));
    }

    void keep(std::size_t count) { replace(count, rest_.substr(0, count)); }

    void replace(std::size_t count, std::string_view respelled) {
        out_ += respelled;
        rest_.remove_prefix(std::min(count, rest_.size()));
    }

    void check_depth(std::size_t depth) const {
        if (depth > limits::nesting) {
            refuse(fmt::format("brackets or keys nest deeper than the limit of {}", limits::nesting));
        }
    }

    [[noreturn]] void refuse(std::string_view problem) const {
        throw InputError(fmt::format("{}:{}: {}", source_, 1 + std::count(out_.begin(), out_.end(), '\n'), problem));
    }

    std::string_view rest_;
    std::string_view source_;
    std::string out_;
    std::string open_;  ///< the open brackets, with ';' for a list whose commas are decimal marks
    bool in_value_ = false;
    std::size_t key_parts_ = 0;
};

}  // namespace

std::string as_strict_toml(std::string_view text, std::string_view source) { return Respeller(text, source).run(); }

}  // namespace ewjets
