#pragma once

#include <optional>
#include <string>

#include "results/result_data.hpp"

/// Each "why not" is a clause for a message, or empty if nothing stands in the way.
namespace ewjets {

[[nodiscard]] std::optional<std::string> why_not_addable(const ResultData& one, const ResultData& other);

/// Whether a run of `setup` by this program can go on from an earlier result.
[[nodiscard]] std::optional<std::string> why_not_resumable(const ResultData& earlier, const Setup& setup);

/// Whether putting a run of `setup` in the place of an earlier result would lose anything.
[[nodiscard]] std::optional<std::string> why_not_replaceable(const ResultData& earlier, const Setup& setup);

/// Whether both stop at the same precision, or after the same points.
[[nodiscard]] bool same_aim(const RunSettings& one, const RunSettings& other);

}  // namespace ewjets
