#pragma once

#include <string>
#include <vector>

#include "ewjets/setup.hpp"

namespace ewjets {

/// The default inputs, changed by each "model.key=value". Throws InputError for a key of another section.
[[nodiscard]] ModelInputs model_with(const std::vector<std::string>& overrides);

}  // namespace ewjets
