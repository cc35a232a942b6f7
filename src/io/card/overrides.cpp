#include "io/card/overrides.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ewjets/error.hpp"
#include "io/card/toml_reader.hpp"
#include "io/text/limits.hpp"
#include "io/text/numbers.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

constexpr const char* override_place = "--set";

void mark_as_override(CardValue& value) {
    value.place = override_place;
    for (CardValue& item : value.items) {
        mark_as_override(item);
    }
}

CardValue override_value(const std::string& name, std::string_view typed) {
    CardValue value = text_value(typed);
    const bool grouped_digits = typed.find('_') != std::string_view::npos &&
                                typed.find_first_not_of("0123456789_.eE+-") == std::string_view::npos;
    if (typed.find_first_of("[{\"'") == 0 || grouped_digits) {
        const CardValue table =
            parse_toml(fmt::format("value = {}", typed), fmt::format("{} {}", override_place, name));
        if (table.items.size() != 1) {
            throw InputError(fmt::format("{} {}: {} is more than one value", override_place, name, in_quotes(typed)));
        }
        value = table.items[0];
    } else if (parse_number(typed)) {
        value.kind = CardValue::Kind::number;
    }
    mark_as_override(value);
    return value;
}

void forget(CardValue& section, const std::vector<std::string_view>& keys) {
    std::erase_if(section.items, [&](const CardValue& item) {
        return item.place != override_place && std::find(keys.begin(), keys.end(), item.key) != keys.end();
    });
}

/// Where two keys are alternatives, the one from the command line wins.
void forget_alternatives(CardValue& section, std::string_view key) {
    if (key == "precision") {
        forget(section, {"points"});
    } else if (key == "edges" || key == "y_cuts" || key == "moments") {
        forget(section, {"edges", "y_cuts", "moments", "bins", "range", "spacing", "data", "data_path", "data_axis"});
    } else if (key == "bins" || key == "range") {
        forget(section, {"edges", "y_cuts", "moments", "data", "data_path", "data_axis"});
    } else if (key == "data") {
        forget(section, {"edges", "y_cuts", "moments", "bins", "range", "spacing"});
    }
}

/// Takes the histogram's number off the front of `path`. A lone histogram needs none, and the next number adds one.
CardValue& chosen_histogram(CardValue& list, std::string_view& path, const Setting& setting) {
    const std::size_t count = list.items.size();
    const std::string_view first = path.substr(0, path.find('.'));
    const bool numbered = first.size() < path.size();
    const double number = numbered ? parse_number(first).value_or(0) : count <= 1 ? 1 : 0;
    if (number < 1 || number > static_cast<double>(count + 1)) {
        setting.refuse(fmt::format("the card has {} histograms; name one as in 'histogram.1.edges'", count));
    }
    path.remove_prefix(numbered ? first.size() + 1 : 0);
    list.kind = CardValue::Kind::list;
    list.items.resize(std::max(count, static_cast<std::size_t>(number)), {.place = override_place});
    return list.items[static_cast<std::size_t>(number) - 1];
}

void apply_override(CardValue& card, std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos || text.size() > limits::card_bytes) {
        throw InputError(fmt::format("{} {}: expected section.key=value", override_place, in_quotes(text)));
    }
    const std::string name = fold_name(text.substr(0, equals));
    CardValue value = override_value(name, trim(text.substr(equals + 1)));

    CardValue* section = &card;
    std::string_view path = name;
    if (const std::size_t dot = path.find('.'); dot != std::string_view::npos) {
        const std::string_view section_name = path.substr(0, dot);
        if (card.find(section_name) == nullptr) {
            card.add(section_name, {.place = override_place});
        }
        section = &card.entry(section_name);
        path.remove_prefix(dot + 1);
        if (section_name == "histogram") {
            section = &chosen_histogram(*section, path, {name, value});
        }
    }
    if (section->kind != CardValue::Kind::table) {
        Setting{name, value}.refuse("this is not a key of a section");
    }
    forget_alternatives(*section, path);
    value.key = path;
    section->entry(path) = std::move(value);
}

}  // namespace

void apply_overrides(CardValue& card, const std::vector<std::string>& overrides) {
    for (const std::string& text : overrides) {
        apply_override(card, decode_text(text, override_place));
    }
}

}  // namespace ewjets
