#pragma once

#include <string>

#include "ewjets/result.hpp"

namespace ewjets {

/// For a person: the terms with their times and bad points, the hadronic cross section, why the run stopped, the
/// precision asked and reached, and all warnings. It does not end in a line break.
[[nodiscard]] std::string summary_of(const Result& result);

}  // namespace ewjets
