#include <fmt/core.h>

#include "ewjets/card.hpp"
#include "io/card/keys.hpp"
#include "io/card/setup_value.hpp"

namespace ewjets {
namespace {

std::string assignment(const CardValue& value) { return fmt::format("{} = {}", value.key, spelled(value)); }

}  // namespace

std::string to_card(const Setup& setup) {
    const CardValue card = setup_value(setup);
    std::string text;
    for (const CardValue& entry : card.items) {
        if (entry.kind != CardValue::Kind::table && entry.key != "histogram") {
            text += assignment(entry) + '\n';
        }
    }
    Setup scratch;
    std::string_view section;
    for (const CardKey& key : keys_of(scratch)) {
        if (key.section() != section) {
            section = key.section();
            text += fmt::format("\n[{}]\n", section);
        }
        text += fmt::format("{:<32} # {}\n", assignment(*card.find(section)->find(key.leaf())), key.remark);
    }
    for (const CardValue& histogram : card.find("histogram")->items) {
        text += "\n[[histogram]]\n";
        for (const CardValue& entry : histogram.items) {
            text += assignment(entry) + '\n';
        }
    }
    return text;
}

}  // namespace ewjets
