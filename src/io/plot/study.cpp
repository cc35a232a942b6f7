#include "io/plot/study.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "ewjets/error.hpp"
#include "io/card/setup_json.hpp"
#include "io/text/words.hpp"

namespace ewjets::plot {
namespace {

constexpr std::string_view energy_key = "beams.sqrt_s";

struct ShownValue {
    std::string text;  ///< with its key, as a legend shows it
    std::optional<double> number{};

    bool operator==(const ShownValue&) const = default;
};

using ShownValues = std::map<std::string, ShownValue>;

ShownValue shown_value(const std::string& key, const nlohmann::json& value) {
    if (value.is_number()) {
        return {fmt::format("{} = {:g}", key, value.get<double>()), value.get<double>()};
    }
    return {fmt::format("{} = {}", key, value.is_string() ? value.get<std::string>() : value.dump())};
}

/// By "section.key", without the histograms.
ShownValues shown_values(const PlottedResult& result) {
    ShownValues values{{"title", {result.setup.title}}};
    const nlohmann::json card = setup_to_json(result.setup);
    for (const auto& section : card.items()) {
        if (section.value().is_object()) {
            for (const auto& entry : section.value().items()) {
                values[section.key() + "." + entry.key()] = shown_value(entry.key(), entry.value());
            }
        }
    }
    values[std::string(energy_key)] = {energy_text(result.prediction.sqrt_s), result.prediction.sqrt_s};
    return values;
}

std::vector<std::string> varying_keys(std::vector<ShownValues>& cards) {
    const std::set<std::string> bookkeeping{"title",         "run.seed",   "run.threads",
                                            "run.precision", "run.points", "run.max_seconds"};
    std::set<std::string> keys;
    for (const ShownValues& card : cards) {
        for (const auto& entry : card) {
            keys.insert(entry.first);
        }
    }
    std::vector<std::string> varying;
    for (const std::string& key : keys) {
        const auto differs = [&](ShownValues& card) { return card[key] != cards.front()[key]; };
        if (!bookkeeping.contains(key) && std::ranges::any_of(cards, differs)) {
            varying.push_back(key);
        }
    }
    return varying;
}

/// Sets labels, positions and the axis.
void tell_apart(Study& study) {
    std::vector<ShownValues> cards(study.results.size());
    std::ranges::transform(study.results, cards.begin(), shown_values);
    const std::vector<std::string> keys =
        cards.size() == 1 ? std::vector{std::string(energy_key)} : varying_keys(cards);
    const bool has_axis = keys.size() == 1 && std::ranges::all_of(cards, [&](ShownValues& card) {
                              return card[keys[0]].number.has_value();
                          });
    for (std::size_t i = 0; i < cards.size(); ++i) {
        PlottedResult& result = study.results[i];
        for (const std::string& key : keys) {
            const std::string& text = cards[i][key].text;
            result.label += result.label.empty() || text.empty() ? text : ", " + text;
        }
        result.label = result.label.empty() ? std::filesystem::path(result.file).stem().string() : result.label;
        result.position = has_axis ? cards[i][keys[0]].number.value_or(0) : static_cast<double>(i);
    }
    if (has_axis) {
        study.axis =
            keys[0] == energy_key ? Label{"sqrt(s) / GeV", "\\sqrt{s}\\,/\\,\\mathrm{GeV}"} : Label{keys[0], ""};
    }
    std::ranges::stable_sort(study.results, {}, &PlottedResult::position);
}

ShownValue panel_value(const PlottedResult& result, const std::string& key) {
    std::vector<std::string> names;
    for (const auto& [name, value] : shown_values(result)) {
        if (name == fold_name(key)) {
            return value;
        }
        names.push_back(name);
    }
    throw InputError(fmt::format("{}: its card has no key {}; did you mean {}?", result.file, in_quotes(key),
                                 in_quotes(nearest_name(key, names))));
}

}  // namespace

std::string energy_text(double sqrt_s) { return fmt::format("\u221as = {:.5g} GeV", sqrt_s); }

std::vector<Study> arrange_studies(const std::vector<PlottedResult>& results, const std::string& panel_key) {
    std::vector<ShownValue> values;
    std::multimap<std::optional<double>, std::size_t> order;  // numbers rise; words keep the order of the results
    std::vector<Study> studies;
    for (const PlottedResult& result : results) {
        const ShownValue value = panel_key.empty() ? ShownValue{} : panel_value(result, panel_key);
        const auto index = static_cast<std::size_t>(std::ranges::find(values, value) - values.begin());
        if (index == values.size()) {
            values.push_back(value);
            order.emplace(value.number, index);
            studies.push_back({.title = value.text});
        }
        studies[index].results.push_back(result);
    }
    std::vector<Study> sorted;
    for (const auto& entry : order) {
        tell_apart(sorted.emplace_back(std::move(studies[entry.second])));
    }
    return sorted;
}

}  // namespace ewjets::plot
