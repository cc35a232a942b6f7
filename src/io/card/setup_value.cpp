#include "io/card/setup_value.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "ewjets/error.hpp"
#include "io/card/keys.hpp"
#include "io/card/rules.hpp"
#include "io/text/limits.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"
#include "model/model.hpp"

namespace ewjets {
namespace {

const CardKey* find_key(const std::vector<CardKey>& keys, std::string_view name) {
    const auto found = std::find_if(keys.begin(), keys.end(), [&](const CardKey& key) { return key.name == name; });
    return found == keys.end() ? nullptr : &*found;
}

const CardValue* find_given(const CardValue& card, const CardKey& key) {
    const CardValue* section = card.find(key.section());
    return section == nullptr ? nullptr : section->find(key.leaf());
}

/// `section` is empty for the top of the card.
[[noreturn]] void refuse_unknown_key(const Setting& setting, std::string_view section,
                                     const std::vector<CardKey>& keys) {
    const CardValue& value = setting.value;
    const bool is_section = section.empty() && (value.kind == CardValue::Kind::table ||
                                                (!value.items.empty() && !value.items[0].items.empty()));
    std::vector<std::string> near;
    if (section.empty()) {
        near = is_section ? std::vector<std::string>{"histogram"} : std::vector<std::string>{"title", "format"};
    }
    for (const CardKey& key : keys) {
        if (!is_section && key.leaf() == value.key) {
            setting.refuse(
                fmt::format("unknown key; did you mean '{}'? It belongs under [{}]", key.name, key.section()));
        }
        if (is_section && near.back() != key.section()) {
            near.emplace_back(key.section());
        } else if (!is_section && (section.empty() || key.section() == section)) {
            near.emplace_back(section.empty() ? key.name : key.leaf());
        }
    }
    if (is_section) {
        throw InputError(fmt::format("{}: unknown section {}; {}", value.place, in_quotes(value.key),
                                     suggest_name(value.key, near)));
    }
    setting.refuse("unknown key; " + suggest_name(value.key, near));
}

void read_section(const Setting& section, const std::vector<CardKey>& keys) {
    if (std::none_of(keys.begin(), keys.end(), [&](const CardKey& key) { return key.section() == section.name; })) {
        refuse_unknown_key(section, "", keys);
    }
    for (const Setting& setting : section.entries()) {
        const CardKey* key = find_key(keys, setting.name);
        if (key == nullptr) {
            refuse_unknown_key(setting, section.name, keys);
        }
        key->set(setting);
    }
}

std::string utf8_text(const Setting& setting) {
    if (!is_utf8(setting.text())) {
        setting.refuse("the text is not valid UTF-8");
    }
    return setting.text();
}

void check_format(const CardValue& card) {
    if (const CardValue* format = card.find("format")) {
        const Setting setting{"format", *format};
        if (setting.whole_number() == 0 || setting.whole_number() > card_format) {
            setting.refuse(fmt::format("this version of ewjets reads cards up to format {}", card_format));
        }
    }
}

void check_rules(const Setup& setup, const CardValue& card, const std::vector<CardKey>& keys) {
    if (find_given(card, *find_key(keys, "beams.sqrt_s")) == nullptr) {
        throw InputError(
            fmt::format("{}: beams.sqrt_s is missing; write sqrt_s = 172 (GeV) or \"MZ\" under [beams]", card.place));
    }
    if (const std::optional<BrokenRule> broken = first_broken_rule(setup)) {
        for (const std::string& name : broken->keys) {
            if (const CardValue* given = find_given(card, *find_key(keys, name))) {
                Setting{name, *given}.refuse(broken->problem);
            }
        }
        throw InputError(fmt::format("{}: {}", card.place, broken->problem));
    }
}

std::vector<Histogram> read_histograms(const CardValue& list, double sqrt_s, CardContext& context) {
    if (list.kind != CardValue::Kind::list || list.items.size() > limits::histograms) {
        Setting{"histogram", list}.refuse(
            fmt::format("expected [[histogram]] sections, at most the limit of {}", limits::histograms));
    }
    std::vector<Histogram> histograms;
    std::set<std::string> names;
    std::size_t bins = 0;
    for (const CardValue& item : list.items) {
        const Setting section{fmt::format("histogram.{}", histograms.size() + 1), item};
        const Histogram& histogram = histograms.emplace_back(read_histogram(section, sqrt_s, context));
        if (item.find("name") != nullptr && !histogram.name.empty() && !names.insert(histogram.name).second) {
            Setting{section.name + ".name", *item.find("name")}.refuse("another histogram has this name");
        }
        bins += histogram.bin_count();
        if (bins > limits::bins) {
            section.refuse(fmt::format("the histograms together pass the limit of {} bins", limits::bins));
        }
    }
    return histograms;
}

}  // namespace

Setup read_setup(const CardValue& card, CardContext& context) {
    check_format(card);
    Setup setup;
    const std::vector<CardKey> keys = keys_of(setup);
    for (const Setting& setting : Setting{"", card}.entries()) {
        if (setting.name == "title") {
            setup.title = utf8_text(setting);
        } else if (setting.name == "custom_selections" && context.stored) {
            for (const CardValue& name : setting.value.items) {
                setup.custom_selections.push_back({utf8_text({setting.name, name}), {}});
            }
        } else if (setting.name == "custom_selections") {
            setting.refuse("a custom selection needs its function; add it from C++ or Python");
        } else if (setting.name != "format" && setting.name != "histogram") {
            read_section(setting, keys);
        }
    }
    check_rules(setup, card, keys);
    if (const CardValue* histograms = card.find("histogram")) {
        setup.histograms = read_histograms(*histograms, collision_energy(setup), context);
        check_rules(setup, card, keys);  // some concern the bins
    }
    return setup;
}

CardValue setup_value(Setup setup) {
    CardValue card;
    card.add("format", number_value(card_format));
    card.add("title", text_value(setup.title));
    for (const CustomSelection& selection : setup.custom_selections) {
        CardValue& names = card.entry("custom_selections");
        names.kind = CardValue::Kind::list;
        names.items.push_back(text_value(selection.name));
    }
    for (const CardKey& key : keys_of(setup)) {
        card.entry(key.section()).add(key.leaf(), key.get());
    }
    card.add("histogram", {CardValue::Kind::list});
    for (const Histogram& histogram : setup.histograms) {
        card.items.back().items.push_back(histogram_value(histogram));
    }
    return card;
}

}  // namespace ewjets
