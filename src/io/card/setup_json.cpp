#include "io/card/setup_json.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "ewjets/error.hpp"
#include "io/card/setup_value.hpp"
#include "io/text/limits.hpp"

namespace ewjets {
namespace {

nlohmann::json as_json(const CardValue& value) {
    if (value.kind == CardValue::Kind::text) {
        return value.text;
    }
    if (value.kind == CardValue::Kind::number) {
        const Setting setting{value.key, value};
        const bool whole = value.text.find_first_not_of("0123456789") == std::string::npos;
        return whole ? nlohmann::json(setting.whole_number()) : nlohmann::json(setting.number());
    }
    nlohmann::json json = value.kind == CardValue::Kind::list ? nlohmann::json::array() : nlohmann::json::object();
    for (const CardValue& item : value.items) {
        (json.is_array() ? json[json.size()] : json[item.key]) = as_json(item);
    }
    return json;
}

CardValue json_value(const nlohmann::json& json, const std::string& source, std::size_t depth) {
    if (depth > limits::nesting) {
        throw InputError(fmt::format("{}: the card nests deeper than the limit of {}", source, limits::nesting));
    }
    CardValue value{.place = source};
    if (json.is_structured()) {
        value.kind = json.is_array() ? CardValue::Kind::list : CardValue::Kind::table;
        for (auto item = json.begin(); item != json.end(); ++item) {
            value.add(json.is_array() ? "" : item.key(), json_value(*item, source, depth + 1));
        }
    } else {
        value.kind = json.is_number() ? CardValue::Kind::number : CardValue::Kind::text;
        value.text = json.is_string() ? json.get<std::string>() : json.dump();
    }
    return value;
}

}  // namespace

nlohmann::json setup_to_json(const Setup& setup) { return as_json(setup_value(setup)); }

Setup setup_from_json(const nlohmann::json& card, std::string_view source) {
    CardContext context{.stored = true};
    return read_setup(json_value(card, std::string(source), 0), context);
}

}  // namespace ewjets
