// How each type of member is read from a card and written to one.
#include <fmt/core.h>

#include <type_traits>

#include "io/card/keys.hpp"
#include "io/card/names.hpp"
#include "io/text/numbers.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

template <typename Member>
CardValue member_value(const Member& member, const CardKey& /*key*/) {
    if constexpr (std::is_enum_v<Member>) {
        return text_value(card_word(member));
    } else {
        return {CardValue::Kind::number, fmt::format("{}", member)};
    }
}

template <typename Number>
CardValue member_value(const std::optional<Number>& member, const CardKey& key) {
    return member ? member_value(*member, key) : text_value(key.empty_word);
}

CardValue member_value(const Corrections& corrections, const CardKey& /*key*/) {
    CardValue list{CardValue::Kind::list};
    if (corrections.ew) {
        list.items.push_back(text_value("ew"));
    }
    if (corrections.qcd) {
        list.items.push_back(text_value("qcd"));
    }
    return list;
}

template <typename Member>
void read_member(Member& member, const Setting& setting, const CardKey& key) {
    if constexpr (std::is_enum_v<Member>) {
        member = static_cast<Member>(setting.choice(card_words(member)));
    } else {
        if (!key.range.holds(setting.number())) {
            setting.refuse("must be " + key.range.text());
        }
        if constexpr (std::is_integral_v<Member>) {
            member = static_cast<Member>(setting.whole_number());
        } else {
            member = setting.number();
        }
    }
}

template <typename Number>
void read_member(std::optional<Number>& member, const Setting& setting, const CardKey& key) {
    const std::string& text = setting.value.text;
    if (fold_name(text) == fold_name(key.empty_word)) {
        member.reset();
    } else if (setting.value.kind == CardValue::Kind::text && !parse_number(text)) {
        setting.refuse(fmt::format("{}; expected a number or \"{}\"", why_not_a_number(text), key.empty_word));
    } else {
        read_member(member.emplace(), setting, key);
    }
}

void read_member(Corrections& corrections, const Setting& setting, const CardKey& /*key*/) {
    corrections = {.ew = false, .qcd = false};
    const bool is_list = setting.value.kind == CardValue::Kind::list;
    for (const CardValue& item : is_list ? setting.value.items : std::vector{setting.value}) {
        (Setting{setting.name, item}.choice({"ew", "qcd"}) == 0 ? corrections.ew : corrections.qcd) = true;
    }
}

}  // namespace

std::string AllowedRange::text() const {
    const std::string lower = fmt::format("{} {:g}", with_lo ? "at least" : "above", lo);
    return hi == AllowedRange().hi ? lower : fmt::format("{} and {} {:g}", lower, with_hi ? "at most" : "below", hi);
}

CardValue CardKey::get() const {
    return std::visit([&](const auto* target) { return member_value(*target, *this); }, member);
}

void CardKey::set(const Setting& setting) const {
    std::visit([&](auto* target) { read_member(*target, setting, *this); }, member);
}

}  // namespace ewjets
