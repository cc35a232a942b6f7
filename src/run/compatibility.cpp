#include "run/compatibility.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/card/difference.hpp"
#include "io/text/words.hpp"
#include "results/precision.hpp"

namespace ewjets {
namespace {

/// Versions may split a coefficient into terms differently, so that their sums must not be mixed.
std::optional<std::string> version_difference(std::string_view one, std::string_view other) {
    if (one == other) {
        return std::nullopt;
    }
    return fmt::format("the program's version is {} in one and {} in the other", in_quotes(one), in_quotes(other));
}

std::optional<std::string> why_another_run(const ResultData& earlier, const Setup& setup) {
    if (auto difference = first_difference(earlier.setup, setup)) {
        return difference;
    }
    if (earlier.stop_reason == StopReason::merged) {
        return "it is a merged result";
    }
    if (earlier.seeds.front() != setup.run.seed) {
        return fmt::format("run.seed is {} in one and {} in the other", earlier.seeds.front(), setup.run.seed);
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> why_not_addable(const ResultData& one, const ResultData& other) {
    if (auto difference = first_difference(one.setup, other.setup)) {
        return difference;
    }
    if (auto difference = version_difference(one.program_version, other.program_version)) {
        return difference;
    }
    const auto match = [](const Term& x, const Term& y) { return x.matches(y); };
    if (!std::equal(one.terms.begin(), one.terms.end(), other.terms.begin(), other.terms.end(), match)) {
        return "they are made of different terms";
    }
    return std::nullopt;
}

std::optional<std::string> why_not_resumable(const ResultData& earlier, const Setup& setup) {
    if (auto obstacle = why_another_run(earlier, setup)) {
        return obstacle;
    }
    return version_difference(earlier.program_version, EWJETS_VERSION);
}

std::optional<std::string> why_not_replaceable(const ResultData& earlier, const Setup& setup) {
    if (auto obstacle = why_another_run(earlier, setup)) {
        return obstacle;
    }
    const bool goes_further = setup.run.points ? earlier.evaluated_points() > *setup.run.points
                                               : worst_figure(earlier).error < setup.run.precision;
    if (goes_further && !same_aim(earlier.setup.run, setup.run)) {
        return "it is already more precise than this run would be";
    }
    return std::nullopt;
}

bool same_aim(const RunSettings& one, const RunSettings& other) {
    return one.points == other.points && (one.points || one.precision == other.precision);
}

}  // namespace ewjets
