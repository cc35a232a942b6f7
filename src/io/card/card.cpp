#include "ewjets/card.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/card/keys.hpp"
#include "io/card/overrides.hpp"
#include "io/card/setup_value.hpp"
#include "io/card/toml_reader.hpp"
#include "io/text/limits.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

/// The key that has a list where it takes one value, if there is one.
const CardKey* find_scanned_key(const CardValue& card, const std::vector<CardKey>& keys) {
    const CardKey* scanned = nullptr;
    for (const CardKey& key : keys) {
        const CardValue* section = card.find(key.section());
        const CardValue* given = section == nullptr ? nullptr : section->find(key.leaf());
        if (given == nullptr || given->kind != CardValue::Kind::list || key.get().kind == CardValue::Kind::list) {
            continue;
        }
        const Setting setting{std::string(key.name), *given};
        if (scanned != nullptr) {
            setting.refuse(fmt::format("only one key can be scanned, and {} already is", scanned->name));
        }
        if (given->items.empty() || given->items.size() > limits::scan_values) {
            setting.refuse(fmt::format("a scan takes from 1 to the limit of {} values", limits::scan_values));
        }
        scanned = &key;
    }
    return scanned;
}

/// `key` is bound to a scratch set-up, which gives each value its one spelling.
std::vector<LabelledSetup> read_scan(CardValue card, const CardKey& key, CardContext& context) {
    CardValue& slot = card.entry(key.section()).entry(key.leaf());
    const CardValue list = slot;
    std::vector<LabelledSetup> setups;
    for (const CardValue& item : list.items) {
        const Setting setting{std::string(key.name), item};
        key.set(setting);
        const std::string label = key.get().text;
        if (std::any_of(setups.begin(), setups.end(), [&](const LabelledSetup& one) { return one.label == label; })) {
            setting.refuse("the scan has this value twice");
        }
        slot = item;
        slot.key = list.key;
        setups.push_back({label, read_setup(card, context)});
    }
    return setups;
}

void note_guessed_letters(const CardValue& value, std::vector<std::string>& notices) {
    const auto is_beyond_ascii = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    if (value.kind == CardValue::Kind::text && std::any_of(value.text.begin(), value.text.end(), is_beyond_ascii)) {
        notices.push_back(
            fmt::format("{}: read as Windows-1252, this text is {}; if that is wrong, save the card as UTF-8",
                        value.place, in_quotes(value.text)));
    }
    for (const CardValue& item : value.items) {
        note_guessed_letters(item, notices);
    }
}

Card interpret_card(CardValue value, const std::vector<std::string>& overrides, const std::filesystem::path& folder) {
    if (const CardValue* lone = value.find("histogram"); lone != nullptr && lone->kind == CardValue::Kind::table) {
        value.entry("histogram") = {.kind = CardValue::Kind::list, .items = {*lone}, .key = lone->key};
    }
    apply_overrides(value, overrides);

    Card card;
    CardContext context{.folder = folder};
    Setup scratch;
    const std::vector<CardKey> keys = keys_of(scratch);
    if (const CardKey* scanned = find_scanned_key(value, keys)) {
        card.scanned_key = scanned->name;
        card.setups = read_scan(value, *scanned, context);
    } else {
        card.setups.push_back({"", read_setup(value, context)});
    }
    for (const std::string& notice : context.notices) {
        if (std::find(card.notices.begin(), card.notices.end(), notice) == card.notices.end()) {
            card.notices.push_back(notice);
        }
    }
    return card;
}

}  // namespace

Setup Card::setup() const {
    if (setups.size() != 1) {
        throw InputError(
            fmt::format("the card scans {} over {} values, but one set-up is needed here; give it one value",
                        scanned_key, setups.size()));
    }
    return setups[0].setup;
}

Card read_card(const std::filesystem::path& path, const std::vector<std::string>& overrides) {
    const std::string bytes = read_file_bytes(path, limits::card_bytes);
    const CardValue value = parse_toml(decode_text(bytes, path.string()), path.string());
    Card card = interpret_card(value, overrides, path.parent_path());
    if (is_in_code_page(bytes)) {
        note_guessed_letters(value, card.notices);
    }
    return card;
}

Card parse_card(std::string_view text, const std::vector<std::string>& overrides) {
    if (text.size() > limits::card_bytes) {
        throw InputError(
            fmt::format("card: the text is larger than the limit of {} MiB", limits::card_bytes / limits::mebibyte));
    }
    return interpret_card(parse_toml(decode_text(text, "card"), "card"), overrides, {});
}

void validate(const Setup& setup) {
    CardContext context{.stored = true};
    static_cast<void>(read_setup(setup_value(setup), context));
    for (std::size_t i = 0; i < setup.histograms.size(); ++i) {
        const Histogram& histogram = setup.histograms[i];
        if ((histogram.observable == Observable::custom) != static_cast<bool>(histogram.function)) {
            throw InputError(fmt::format("histogram.{}: {}", i + 1,
                                         histogram.function ? "only the observable 'custom' takes a function"
                                                            : "the custom observable has no function"));
        }
    }
    for (const CustomSelection& selection : setup.custom_selections) {
        if (selection.name.empty() || !selection.function) {
            throw InputError(fmt::format("the custom selection '{}' needs a name and a function", selection.name));
        }
    }
}

}  // namespace ewjets
