#include "integration/points.hpp"

#include <bit>
#include <cstring>

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

constexpr std::size_t group_size = block_granularity;
constexpr std::size_t group_bits = std::countr_zero(group_size);
constexpr unsigned fraction_bits = sobol_bits - grid_bits;

/// One word for each point of a group.
using Words = std::uint32_t __attribute__((vector_size(group_size * sizeof(std::uint32_t))));

/// Owen's nested scrambling by a hash in which each bit depends on the lower ones alone: Burley, J. Comput. Graph.
/// Tech. 9 (2020) 1, with N. Vegdahl's multipliers. Every step is a bijection, so the offset makes each point uniform.
inline Words owen_scrambled(Words word, std::uint32_t offset, std::uint32_t factor) {
    word ^= word * 0x3d20adeaU;
    word = (word + offset) * factor;
    word ^= word * 0x05526c56U;
    return word ^ (word * 0x53a22864U);
}

inline Words reversed_bits(Words word) {
    word = (word >> 1U & 0x55555555U) | (word & 0x55555555U) << 1U;
    word = (word >> 2U & 0x33333333U) | (word & 0x33333333U) << 2U;
    word = (word >> 4U & 0x0f0f0f0fU) | (word & 0x0f0f0f0fU) << 4U;
    word = (word >> 8U & 0x00ff00ffU) | (word & 0x00ff00ffU) << 8U;
    return word >> 16U | word << 16U;
}

inline Vec as_doubles(const std::int32_t* numbers) {
    using Integers = std::int32_t __attribute__((vector_size(lane_count * sizeof(std::int32_t))));
    using Doubles = double __attribute__((vector_size(lane_count * sizeof(double))));
    Integers integers;
    std::memcpy(&integers, numbers, sizeof integers);
    return static_cast<Vec::register_type>(__builtin_convertvector(integers, Doubles));
}

/// The sum modulo 2 of the directions that the bits of `index` pick.
inline std::uint32_t sobol_word(const SobolAxis& axis, std::uint64_t index) {
    std::uint32_t word = 0;
    for (; index != 0; index &= index - 1) {
        word ^= axis.directions[std::countr_zero(index)];
    }
    return word;
}

/// Splits each scrambled coordinate into its interval of the grid and its place within that.
void fill_digits(const SobolAxis& axis, std::uint64_t first, std::size_t size, std::uint32_t* intervals,
                 std::int32_t* fractions) {
    Words within_group{};
    for (std::size_t i = 0; i < group_size; ++i) {
        within_group[i] = sobol_word(axis, i);
    }
    // Groups follow the Gray code, so that each differs from the one before by one direction.
    std::uint64_t group = first / group_size;
    std::uint32_t base = sobol_word(axis, (group ^ group >> 1U) << group_bits);
    for (std::size_t start = 0; start < size; start += group_size) {
        const Words digits = reversed_bits(owen_scrambled(within_group ^ base, axis.offset, axis.factor));
        const Words leading = digits >> fraction_bits;
        const Words trailing = digits & ((1U << fraction_bits) - 1);
        std::memcpy(intervals + start, &leading, sizeof leading);
        std::memcpy(fractions + start, &trailing, sizeof trailing);
        base ^= axis.directions[(group_bits + std::countr_zero(++group)) % sobol_bits];
    }
}

}  // namespace

void fill_axis(const SobolAxis& axis, const double* edges, std::uint64_t first, std::size_t size, double* coordinates,
               std::uint32_t* intervals, double* jacobians) {
    std::array<std::int32_t, max_block_size> fractions;
    fill_digits(axis, first, size, intervals, fractions.data());

    // Plain loads: gather instructions are slower on many processors.
    std::array<double, max_block_size> highs;
    for (std::size_t point = 0; point < size; ++point) {
        const double* const low = edges + intervals[point];
        coordinates[point] = low[0];
        highs[point] = low[1];
    }

    const Vec below_one(1 - 0x1p-53);
    for (std::size_t point = 0; point < size; point += lane_count) {
        const Vec low = Vec::load_unaligned(coordinates + point);
        const Vec width = Vec::load_unaligned(&highs[point]) - low;
        const Vec fraction = (as_doubles(&fractions[point]) + 0.5) * (1.0 / (1U << fraction_bits));
        min(low + width * fraction, below_one).store_unaligned(coordinates + point);
        (Vec::load_unaligned(jacobians + point) * width * double{grid_intervals}).store_unaligned(jacobians + point);
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
