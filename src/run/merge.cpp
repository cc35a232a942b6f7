#include "run/merge.hpp"

#include <fmt/core.h>

#include "ewjets/error.hpp"
#include "ewjets/result.hpp"
#include "run/compatibility.hpp"

namespace ewjets {

Result merge(std::span<const Result> results, std::span<const std::string> names) {
    if (results.empty()) {
        throw InputError("there are no results to merge");
    }
    Merger merger;
    for (std::size_t index = 0; index < results.size(); ++index) {
        merger.add(results[index], index < names.size() ? names[index] : fmt::format("result {}", index + 1));
    }
    return merger.result();
}

void Merger::add(const Result& result, const std::string& name) {
    const ResultData& part = result.data();
    if (origins_.empty()) {
        total_ = part;
        first_name_ = name;
    } else if (const auto obstacle = why_not_addable(total_, part)) {
        throw InputError(fmt::format("{} and {} cannot be merged: {}", first_name_, name, *obstacle));
    }
    const bool is_first = origins_.empty();
    for (const std::uint64_t seed : part.seeds) {
        if (const auto [earlier, is_new] = origins_.emplace(seed, name); !is_new) {
            throw InputError(fmt::format("{} and {} cannot be merged: both hold seed {}, and so the same points",
                                         earlier->second, name, seed));
        }
    }
    if (is_first) {
        return;
    }
    // The card of the lowest seed stands for all, whatever the order.
    if (part.seeds.front() == origins_.begin()->first) {
        total_.setup = part.setup;
    }
    total_.frozen = total_.frozen && part.frozen;
    for (std::size_t index = 0; index < total_.terms.size(); ++index) {
        Term& term = total_.terms[index];
        term.sample = merged(term.sample, part.terms[index].sample);
        term.effort += part.terms[index].effort;
    }
}

Result Merger::result() const {
    auto total = std::make_shared<ResultData>(total_);
    total->stop_reason = StopReason::merged;
    total->seeds.clear();
    for (const auto& [seed, name] : origins_) {
        total->seeds.push_back(seed);
    }
    for (Term& term : total->terms) {
        term.grid = Grid();
        term.pass = 0;
        term.goal = 0;
    }
    return Result(std::move(total));
}

}  // namespace ewjets
