#include "integration/points.hpp"

#include <algorithm>
#include <bit>

// The loops over a group have a fixed length, and the compiler vectorises them.
namespace ewjets::inline EWJETS_UNIT {
namespace {

constexpr std::size_t group_size = block_granularity;
constexpr std::size_t group_bits = std::countr_zero(group_size);
constexpr unsigned fraction_bits = sobol_bits - grid_bits;

/// Owen's nested scrambling by a hash in which each bit depends on the lower ones alone: Burley, J. Comput. Graph.
/// Tech. 9 (2020) 1, with N. Vegdahl's multipliers. Every step is a bijection, so the offset makes each point uniform.
inline std::uint32_t owen_scrambled(std::uint32_t word, std::uint32_t offset, std::uint32_t factor) {
    word ^= word * 0x3d20adeaU;
    word = (word + offset) * factor;
    word ^= word * 0x05526c56U;
    return word ^ (word * 0x53a22864U);
}

inline std::uint32_t reversed_bits(std::uint32_t word) {
    word = (word >> 1U & 0x55555555U) | (word & 0x55555555U) << 1U;
    word = (word >> 2U & 0x33333333U) | (word & 0x33333333U) << 2U;
    word = (word >> 4U & 0x0f0f0f0fU) | (word & 0x0f0f0f0fU) << 4U;
    return __builtin_bswap32(word);
}

/// The sum modulo 2 of the directions that the bits of `index` pick.
inline std::uint32_t sobol_word(const SobolAxis& axis, std::uint64_t index) {
    std::uint32_t word = 0;
    for (; index != 0; index &= index - 1) {
        word ^= axis.directions[std::countr_zero(index)];
    }
    return word;
}

}  // namespace

void fill_axis(const SobolAxis& axis, const double* __restrict edges, std::uint64_t first, std::size_t size,
               double* __restrict coordinates, std::uint32_t* __restrict intervals, double* __restrict jacobians) {
    constexpr double below_one = 1 - 0x1p-53;
    const std::uint32_t offset = axis.offset;
    const std::uint32_t factor = axis.factor;
    std::array<std::uint32_t, group_size> within_group{};
    for (std::size_t i = 0; i < group_size; ++i) {
        within_group[i] = sobol_word(axis, i);
    }

    // Groups follow the Gray code, so that each differs from the one before by one direction.
    std::uint64_t group = first / group_size;
    std::uint32_t base = sobol_word(axis, (group ^ group >> 1U) << group_bits);
    for (std::size_t start = 0; start < size; start += group_size) {
        std::array<std::int32_t, group_size> fractions;
        for (std::size_t i = 0; i < group_size; ++i) {
            const std::uint32_t digits = reversed_bits(owen_scrambled(base ^ within_group[i], offset, factor));
            intervals[start + i] = digits >> fraction_bits;
            fractions[i] = static_cast<std::int32_t>(digits & ((1U << fraction_bits) - 1));
        }
        for (std::size_t i = 0; i < group_size; ++i) {
            const double* const low = edges + intervals[start + i];
            const double width = low[1] - low[0];
            const double x = low[0] + width * ((fractions[i] + 0.5) / (1U << fraction_bits));
            coordinates[start + i] = x < below_one ? x : below_one;
            jacobians[start + i] *= width * grid_intervals;
        }
        base ^= axis.directions[(group_bits + std::countr_zero(++group)) % sobol_bits];
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
