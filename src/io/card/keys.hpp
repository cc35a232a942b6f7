#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "ewjets/setup.hpp"
#include "io/card/card_value.hpp"

namespace ewjets {

/// The version of the card's format. Raise it when a key changes its meaning.
inline constexpr unsigned card_format = 1;

struct AllowedRange {
    double lo = -std::numeric_limits<double>::max();
    double hi = std::numeric_limits<double>::max();
    bool with_lo = true;
    bool with_hi = true;

    [[nodiscard]] bool holds(double x) const { return (with_lo ? x >= lo : x > lo) && (with_hi ? x <= hi : x < hi); }
    /// Such as "above 0 and at most 1".
    [[nodiscard]] std::string text() const;
};

/// A key of the card, bound to its member in one Setup.
struct CardKey {
    std::string_view name;  ///< "section.key"
    std::variant<double*, std::optional<double>*, std::uint64_t*, std::optional<std::uint64_t>*,
                 std::optional<unsigned>*, Corrections*, Method*, Regularisation*>
        member;
    AllowedRange range;
    std::string_view remark;
    std::string_view empty_word{};  ///< stands for an empty optional

    [[nodiscard]] std::string_view section() const { return name.substr(0, name.find('.')); }
    [[nodiscard]] std::string_view leaf() const { return name.substr(name.find('.') + 1); }

    [[nodiscard]] CardValue get() const;
    /// Refuses a value of the wrong type or outside the range.
    void set(const Setting& setting) const;
};

/// Every key outside the histograms. Reading, writing, checking and comparing all follow from this one table.
[[nodiscard]] std::vector<CardKey> keys_of(Setup& setup);

}  // namespace ewjets
