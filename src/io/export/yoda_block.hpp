#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/export/writers.hpp"

namespace ewjets {

struct YodaRow {
    DataPoint bin;
    std::optional<Predicted> value;  ///< empty is written as nan
};

/// A Scatter2D for version 1. For version 2 an Estimate1D, whose bins must have widths and be neighbours.
[[nodiscard]] std::string yoda_block(const std::string& path, const std::vector<Qualifier>& annotations,
                                     const std::vector<YodaRow>& rows, YodaVersion version);

}  // namespace ewjets
