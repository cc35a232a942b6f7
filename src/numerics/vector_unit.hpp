#pragma once

#include <string_view>
#include <vector>

namespace ewjets {

enum class VectorUnit { portable, avx2, avx512 };

[[nodiscard]] std::string_view name_of(VectorUnit unit);

/// The units that both this build and this processor have, narrowest first.
[[nodiscard]] std::vector<VectorUnit> usable_vector_units();

/// The widest usable unit, or the one that the environment variable EWJETS_VECTOR_UNIT names.
[[nodiscard]] VectorUnit preferred_vector_unit();

}  // namespace ewjets
