#include "numerics/vector_unit.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdlib>

#include "ewjets/error.hpp"

namespace ewjets {

std::string_view name_of(VectorUnit unit) {
    constexpr std::array<std::string_view, 3> names = {"portable", "avx2", "avx512"};
    return names.at(static_cast<std::size_t>(unit));
}

std::vector<VectorUnit> usable_vector_units() {
    std::vector<VectorUnit> units;
#ifdef EWJETS_HAS_PORTABLE
    units.push_back(VectorUnit::portable);
#endif
#ifdef EWJETS_HAS_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        units.push_back(VectorUnit::avx2);
    }
#endif
#ifdef EWJETS_HAS_AVX512
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512bw")) {
        units.push_back(VectorUnit::avx512);
    }
#endif
    return units;
}

VectorUnit preferred_vector_unit() {
    const auto units = usable_vector_units();
    if (units.empty()) {
        throw std::runtime_error("this build has no code for this processor; build with the portable vector unit");
    }
    const char* const requested = std::getenv("EWJETS_VECTOR_UNIT");
    if (requested == nullptr || *requested == '\0') {
        return units.back();
    }
    std::vector<std::string_view> names;
    for (const VectorUnit unit : units) {
        if (name_of(unit) == requested) {
            return unit;
        }
        names.push_back(name_of(unit));
    }
    throw InputError(fmt::format("EWJETS_VECTOR_UNIT is '{}'; this machine has {}", requested, fmt::join(names, ", ")));
}

}  // namespace ewjets
