#pragma once

#include <string>
#include <vector>

#include "ewjets/prediction.hpp"

/// The output of `ewjets table`.
namespace ewjets {

using ColumnNames = std::vector<std::string>;

[[nodiscard]] ColumnNames names_of(const std::vector<Column>& columns);

/// A header and a row for each bin, with every digit. Each column X is followed by X_err.
[[nodiscard]] std::string bins_as_csv(const Prediction& prediction, const ColumnNames& columns);
[[nodiscard]] std::string total_as_csv(const Prediction& prediction, const ColumnNames& columns);

/// For reading, without the columns that are empty throughout.
[[nodiscard]] std::string bins_as_text(const Prediction& prediction, const ColumnNames& columns);
[[nodiscard]] std::string total_as_text(const Prediction& prediction, const ColumnNames& columns);

}  // namespace ewjets
