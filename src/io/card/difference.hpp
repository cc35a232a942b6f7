#pragma once

#include <optional>
#include <string>

#include "ewjets/setup.hpp"

namespace ewjets {

/// The first difference in physics, method or bins, such as "beams.sqrt_s is 172 in one and 206 in the other".
/// Titles, the seed, the threads and the rule for stopping (precision, points, max_seconds) do not count.
[[nodiscard]] std::optional<std::string> first_difference(const Setup& one, const Setup& other);

}  // namespace ewjets
