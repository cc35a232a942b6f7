#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ewjets {

/// A card or a part of one, before its keys have a meaning. TOML, JSON and --set all pass through this form.
struct CardValue {
    enum class Kind { number, text, boolean, list, table };

    Kind kind = Kind::table;
    std::string text{};              ///< of a number, a text or a boolean
    std::vector<CardValue> items{};  ///< of a list or a table
    std::string key{};               ///< in the enclosing table
    std::string place{};             ///< such as "card.toml:12"

    [[nodiscard]] const CardValue* find(std::string_view name) const;
    /// The entry of a table; an empty table is added if there is none.
    CardValue& entry(std::string_view name);
    void add(std::string_view name, CardValue value);
};

[[nodiscard]] CardValue number_value(double number);
[[nodiscard]] CardValue text_value(std::string_view text);
[[nodiscard]] CardValue list_value(const std::vector<double>& numbers);

/// The value in TOML, on one line.
[[nodiscard]] std::string spelled(const CardValue& value);

/// A value of the card with the full name of its key, such as "model.z_width". Every refusal names place, key and
/// value.
struct Setting {
    std::string name;
    const CardValue& value;

    [[noreturn]] void refuse(std::string_view problem) const;

    [[nodiscard]] double number() const;
    [[nodiscard]] unsigned long long whole_number() const;
    [[nodiscard]] std::vector<double> numbers() const;
    [[nodiscard]] const std::string& text() const;
    /// The index of the value among `choices`, in any letter case.
    [[nodiscard]] std::size_t choice(const std::vector<std::string>& choices) const;
    [[nodiscard]] std::vector<Setting> entries() const;
};

}  // namespace ewjets
