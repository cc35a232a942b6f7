#include "io/card/card_value.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <cstdint>

#include "ewjets/error.hpp"
#include "io/text/numbers.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

std::string toml_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < 0x20 || byte == 0x7F) {
            quoted += c == '\n' ? "\\n" : fmt::format("\\u{:04X}", byte);
        } else {
            quoted += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
        }
    }
    return quoted + '"';
}

/// Short enough for a message.
std::string abridged(const CardValue& value) {
    if (value.kind == CardValue::Kind::text) {
        return in_quotes(value.text);
    }
    const std::string quoted = in_quotes(spelled(value));
    return quoted.substr(1, quoted.size() - 2);
}

}  // namespace

const CardValue* CardValue::find(std::string_view name) const {
    for (const CardValue& item : items) {
        if (item.key == name) {
            return &item;
        }
    }
    return nullptr;
}

CardValue& CardValue::entry(std::string_view name) {
    if (const CardValue* found = find(name)) {
        return items[static_cast<std::size_t>(found - items.data())];
    }
    add(name, {.place = place});
    return items.back();
}

void CardValue::add(std::string_view name, CardValue value) {
    value.key = name;
    items.push_back(std::move(value));
}

CardValue number_value(double number) { return {CardValue::Kind::number, fmt::format("{}", number)}; }

CardValue text_value(std::string_view text) { return {CardValue::Kind::text, std::string(text)}; }

CardValue list_value(const std::vector<double>& numbers) {
    CardValue list{CardValue::Kind::list};
    for (const double number : numbers) {
        list.items.push_back(number_value(number));
    }
    return list;
}

std::string spelled(const CardValue& value) {
    const bool is_table = value.kind == CardValue::Kind::table;
    if (!is_table && value.kind != CardValue::Kind::list) {
        return value.kind == CardValue::Kind::text ? toml_string(value.text) : value.text;
    }
    std::string inside;
    for (const CardValue& item : value.items) {
        inside += fmt::format("{}{}{}", inside.empty() ? "" : ", ", is_table ? item.key + " = " : "", spelled(item));
    }
    return is_table ? '{' + inside + '}' : '[' + inside + ']';
}

void Setting::refuse(std::string_view problem) const {
    throw InputError(
        fmt::format("{}{}{} = {}: {}", value.place, value.place.empty() ? "" : ": ", name, abridged(value), problem));
}

double Setting::number() const {
    if (value.kind == CardValue::Kind::list || value.kind == CardValue::Kind::table) {
        refuse("expected one number");
    }
    const std::optional<double> number = parse_number(value.text);
    if (!number) {
        refuse(why_not_a_number(value.text));
    }
    if (value.kind != CardValue::Kind::number) {
        refuse("expected a number, not a text; write it without quotes");
    }
    return *number;
}

unsigned long long Setting::whole_number() const {
    const double rough = number();
    std::int64_t exact = 0;
    const char* const end = value.text.data() + value.text.size();
    if (const auto read = std::from_chars(value.text.data(), end, exact);
        read.ptr == end && read.ec == std::errc() && exact >= 0) {
        return static_cast<unsigned long long>(exact);
    }
    // 2e6 is a whole number too, as long as a double holds all its digits.
    if (rough < 0 || rough > 0x1p53 || rough != std::floor(rough)) {
        refuse("expected a whole number that is not negative, and below 2^63");
    }
    return static_cast<unsigned long long>(rough);
}

std::vector<double> Setting::numbers() const {
    if (value.kind != CardValue::Kind::list) {
        refuse("expected a list of numbers, such as [0.01, 0.1]");
    }
    std::vector<double> all;
    all.reserve(value.items.size());
    for (const CardValue& item : value.items) {
        all.push_back(Setting{name, item}.number());
    }
    return all;
}

const std::string& Setting::text() const {
    if (value.kind == CardValue::Kind::list || value.kind == CardValue::Kind::table) {
        refuse("expected one text");
    }
    return value.text;
}

std::size_t Setting::choice(const std::vector<std::string>& choices) const {
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (fold_name(choices[i]) == fold_name(text())) {
            return i;
        }
    }
    refuse("unknown value; " + suggest_name(text(), choices));
}

std::vector<Setting> Setting::entries() const {
    if (value.kind != CardValue::Kind::table) {
        refuse("expected a section with keys");
    }
    std::vector<Setting> all;
    all.reserve(value.items.size());
    for (const CardValue& item : value.items) {
        all.push_back({name.empty() ? item.key : name + '.' + item.key, item});
    }
    return all;
}

}  // namespace ewjets
