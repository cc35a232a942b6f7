#include "io/card/difference.hpp"

#include <fmt/core.h>

#include "io/card/setup_value.hpp"

namespace ewjets {
namespace {

CardValue physics_of(Setup setup) {
    const RunSettings defaults;
    setup.title.clear();
    setup.run.precision = defaults.precision;
    setup.run.points = defaults.points;
    setup.run.max_seconds = defaults.max_seconds;
    setup.run.seed = defaults.seed;
    setup.run.threads = defaults.threads;
    for (Histogram& histogram : setup.histograms) {
        histogram.title.clear();
    }
    return setup_value(std::move(setup));
}

std::string contrast(std::string_view name, std::string_view one, std::string_view other) {
    return fmt::format("{} is {} in one and {} in the other", name, one, other);
}

std::optional<std::string> differ(const std::string& name, const CardValue* one, const CardValue* other) {
    const auto shown = [](const CardValue* value) { return value == nullptr ? "absent" : spelled(*value); };
    if (shown(one) == shown(other)) {
        return {};
    }
    const bool long_list = name.starts_with("histogram") && one != nullptr && one->kind == CardValue::Kind::list;
    if (one == nullptr || other == nullptr || (one->kind != CardValue::Kind::table && !long_list)) {
        return contrast(name, shown(one), shown(other));
    }
    if (long_list && one->items.size() != other->items.size()) {
        return contrast(name == "histogram" ? "the number of histograms" : "the length of " + name,
                        std::to_string(one->items.size()), std::to_string(other->items.size()));
    }
    for (const CardValue* side : {one, other}) {
        for (std::size_t i = 0; i < side->items.size(); ++i) {
            const std::string& key = side->items[i].key;
            auto found = long_list ? differ(fmt::format("{}.{}", name, i + 1), &one->items[i], &other->items[i])
                                   : differ(name.empty() ? key : fmt::format("{}.{}", name, key), one->find(key),
                                            other->find(key));
            if (found) {
                return found;
            }
        }
    }
    return {};
}

}  // namespace

std::optional<std::string> first_difference(const Setup& one, const Setup& other) {
    const CardValue first = physics_of(one);
    const CardValue second = physics_of(other);
    return differ("", &first, &second);
}

}  // namespace ewjets
