#pragma once

#include <optional>

#include "io/data/data_table.hpp"
#include "io/data/spelling.hpp"

/// What a table's own headers say about it.
namespace ewjets {

/// The qualifier of an exported table that is an ingredient, such as A, and not an observable as it is measured.
inline constexpr std::string_view exported_column_key = "Column";

/// Either part may be known without the other: "ln(ycut)" leaves the number of jets open.
struct Recognised {
    std::optional<Observable> observable;
    std::optional<Axis> axis;
    JetAlgorithm algorithm = JetAlgorithm::durham;
};

[[nodiscard]] Recognised recognise_spelling(const DataTable& table);

[[nodiscard]] std::optional<EnergyRange> recognise_energy(const DataTable& table);

/// The unit of the values in lower case, such as "pb" or "pct"; empty if there is none.
[[nodiscard]] std::string value_unit(const DataTable& table);

}  // namespace ewjets
