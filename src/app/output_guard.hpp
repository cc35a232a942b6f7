#pragma once

#include <filesystem>
#include <optional>

#include "ewjets/result.hpp"

namespace ewjets::app {

/// The result that writing to `path` would replace; empty if there is nothing to lose.
/// Throws InputError if the file there is something else.
[[nodiscard]] std::optional<Result> result_in_the_way(const std::filesystem::path& path);

/// For an output that is no result: throws InputError if it cannot be written, or if it would replace a result.
void check_plain_output(const std::filesystem::path& path);

}  // namespace ewjets::app
