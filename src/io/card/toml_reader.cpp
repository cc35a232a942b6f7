#include "io/card/toml_reader.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <map>
#include <set>

#include "ewjets/error.hpp"
#include "io/card/strict_toml.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

CardValue from_toml(const toml::node& node, const std::string& source);

CardValue from_toml_table(const toml::table& table, const std::string& source) {
    std::multimap<toml::source_position, std::pair<std::string, const toml::node*>> in_order;
    for (const auto& [key, node] : table) {
        in_order.insert({key.source().begin, {fold_name(key.str()), &node}});
    }
    CardValue value;
    std::set<std::string> seen;
    for (const auto& [position, entry] : in_order) {
        if (!seen.insert(entry.first).second) {
            throw InputError(
                fmt::format("{}:{}: the key {} occurs twice", source, position.line, in_quotes(entry.first)));
        }
        value.add(entry.first, from_toml(*entry.second, source));
    }
    return value;
}

CardValue from_toml(const toml::node& node, const std::string& source) {
    CardValue value = text_value(node.value_or(std::string_view()));
    if (const toml::table* table = node.as_table()) {
        value = from_toml_table(*table, source);
    } else if (const toml::array* array = node.as_array()) {
        value.kind = CardValue::Kind::list;
        for (const toml::node& item : *array) {
            value.items.push_back(from_toml(item, source));
        }
    } else if (const auto* integer = node.as_integer()) {
        value = {CardValue::Kind::number, std::to_string(integer->get())};
    } else if (const auto* real = node.as_floating_point()) {
        value = number_value(real->get());
    } else if (const auto* boolean = node.as_boolean()) {
        value = {CardValue::Kind::boolean, boolean->get() ? "true" : "false"};
    }
    value.place = fmt::format("{}:{}", source, node.source().begin.line);
    return value;
}

}  // namespace

CardValue parse_toml(std::string_view text, const std::string& source) {
    try {
        CardValue card = from_toml_table(toml::parse(as_strict_toml(text, source)), source);
        card.place = source;
        return card;
    } catch (const toml::parse_error& error) {
        const std::size_t number = error.source().begin.line;
        const std::vector<std::string_view> lines = split_lines(text);
        const std::string_view line = number - 1 < lines.size() ? trim(lines[number - 1]) : "";
        const bool prose = !line.empty() && line.find_first_of("=[]") == std::string_view::npos;
        throw InputError(fmt::format("{}:{}: {} is not valid TOML: {}{}", source, number, in_quotes(line),
                                     error.description(), prose ? "; a remark starts with #" : ""));
    }
}

}  // namespace ewjets
