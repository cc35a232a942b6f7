#pragma once

#include <stdexcept>

#include "numerics/vector_unit.hpp"

/// The bridge from scalar code (a plain .cpp file) to a function that a *.simd.cpp file defines once for each unit:
///
///     EWJETS_DECLARE_FOR_ALL_UNITS(double work_on_unit(int n))
///     double work(int n, VectorUnit unit) { return EWJETS_ON_UNIT(unit, work_on_unit)(n); }
#define EWJETS_DECLARE_FOR_ALL_UNITS(...) \
    namespace portable {                  \
    __VA_ARGS__;                          \
    }                                     \
    namespace avx2 {                      \
    __VA_ARGS__;                          \
    }                                     \
    namespace avx512 {                    \
    __VA_ARGS__;                          \
    }

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name
#ifdef EWJETS_HAS_PORTABLE
#define EWJETS_PORTABLE(function) &portable::function
#else
#define EWJETS_PORTABLE(function) nullptr
#endif
#ifdef EWJETS_HAS_AVX2
#define EWJETS_AVX2(function) &avx2::function
#else
#define EWJETS_AVX2(function) nullptr
#endif
#ifdef EWJETS_HAS_AVX512
#define EWJETS_AVX512(function) &avx512::function
#else
#define EWJETS_AVX512(function) nullptr
#endif

#define EWJETS_ON_UNIT(unit, function)                                                                          \
    ewjets::pick_for_unit<decltype(portable::function)>(unit, EWJETS_PORTABLE(function), EWJETS_AVX2(function), \
                                                        EWJETS_AVX512(function))
// NOLINTEND(bugprone-macro-parentheses)

namespace ewjets {

template <class Function>
[[nodiscard]] Function& pick_for_unit(VectorUnit unit, Function* on_portable, Function* on_avx2, Function* on_avx512) {
    Function* const picked = unit == VectorUnit::avx512 ? on_avx512 : unit == VectorUnit::avx2 ? on_avx2 : on_portable;
    if (picked == nullptr) {
        throw std::invalid_argument("this build lacks the requested vector unit");
    }
    return *picked;
}

}  // namespace ewjets
