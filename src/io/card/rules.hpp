#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ewjets/setup.hpp"

namespace ewjets {

struct BrokenRule {
    std::vector<std::string> keys;  ///< those that take part, the likeliest culprit first
    std::string problem;
};

/// The first of the rules between keys that a set-up breaks. Each key is within its own range.
[[nodiscard]] std::optional<BrokenRule> first_broken_rule(const Setup& setup);

}  // namespace ewjets
