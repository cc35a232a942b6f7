#pragma once

#include <string>
#include <string_view>

#include "amplitudes/point_amplitudes.hpp"

namespace ewjets {

/// From the decoded text of a table of points to a CSV table with the process's values, a row for a row.
/// Throws an InputError that names `source` and the line.
[[nodiscard]] std::string amplitude_table(const AmplitudeProcess& process, const ModelInputs& inputs,
                                          std::string_view points, const std::string& source);

}  // namespace ewjets
