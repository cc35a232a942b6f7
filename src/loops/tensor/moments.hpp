#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "loops/tensor/complex_pair.hpp"

namespace ewjets::loops {

/// Positions in packed symmetric tensors whose indices run up to 3.
inline constexpr auto packed_pair = [] {
    std::array<std::array<std::uint8_t, 4>, 4> table{};
    std::uint8_t next = 0;
    for (std::size_t j = 0; j < 4; ++j) {
        for (std::size_t i = 0; i <= j; ++i) {
            table[i][j] = table[j][i] = next++;
        }
    }
    return table;
}();

inline constexpr auto packed_triple = [] {
    std::array<std::array<std::array<std::uint8_t, 4>, 4>, 4> table{};
    std::uint8_t next = 0;
    for (std::size_t k = 0; k < 4; ++k) {
        for (std::size_t j = 0; j <= k; ++j) {
            for (std::size_t i = 0; i <= j; ++i) {
                table[i][j][k] = table[i][k][j] = table[j][i][k] = next;
                table[j][k][i] = table[k][i][j] = table[k][j][i] = next++;
            }
        }
    }
    return table;
}();

/// The tensor coefficients of an N-point integral, as moments of its Feynman parameters x_0 ... x_(N-1).
/// Up to the sign (-1)^rank they are those of Passarino and Veltman: x(1) is -C_1, xx(1, 2) is C_12, g() is C_00.
/// With x_0 kept no propagator is special, so a pinched integral needs no shift of the loop momentum.
template <std::size_t N, class Real>
struct Moments {
    static constexpr std::size_t start_xx = 1 + N;
    static constexpr std::size_t start_g = start_xx + N * (N + 1) / 2;
    static constexpr std::size_t start_gx = start_g + 1;
    static constexpr std::size_t start_xxx = start_gx + N;

    /// How many values are set at each rank. A box of rank 2 also has gx, which pentagons need.
    static constexpr std::array<std::size_t, 4> count = {1, start_xx, N == 4 ? start_xxx : start_gx, start_xxx + 20};

    std::array<ComplexPair<Real>, count[N - 1]> values;

    [[nodiscard]] const auto& scalar() const { return values[0]; }
    [[nodiscard]] const auto& x(std::size_t i) const { return values[1 + i]; }
    [[nodiscard]] const auto& xx(std::size_t i, std::size_t j) const { return values[start_xx + packed_pair[i][j]]; }
    [[nodiscard]] const auto& g() const { return values[start_g]; }
    [[nodiscard]] const auto& gx(std::size_t i) const { return values[start_gx + i]; }
    [[nodiscard]] const auto& xxx(std::size_t i, std::size_t j, std::size_t k) const {
        return values[start_xxx + packed_triple[i][j][k]];
    }

    auto& scalar() { return values[0]; }
    auto& x(std::size_t i) { return values[1 + i]; }
    auto& xx(std::size_t i, std::size_t j) { return values[start_xx + packed_pair[i][j]]; }
    auto& g() { return values[start_g]; }
    auto& gx(std::size_t i) { return values[start_gx + i]; }
    auto& xxx(std::size_t i, std::size_t j, std::size_t k) { return values[start_xxx + packed_triple[i][j][k]]; }
};

}  // namespace ewjets::loops
