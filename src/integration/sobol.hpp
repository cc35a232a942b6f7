#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace ewjets {

inline constexpr std::size_t sobol_bits = 32;

/// One coordinate of a scrambled Sobol sequence. Its words are bit-reversed: the lowest bit is the leading digit.
struct SobolAxis {
    std::array<std::uint32_t, sobol_bits> directions{};
    std::uint32_t offset = 0;  ///< with `factor`, the key of the scrambling
    std::uint32_t factor = 1;
};

/// Names one scrambling. Any two that differ, even by one in the seed, are independent.
struct Stream {
    std::uint64_t seed = 0;
    std::uint32_t term = 0;
    std::uint32_t pass = 0;
    std::uint32_t replica = 0;
};

/// With the direction numbers of Joe and Kuo, SIAM J. Sci. Comput. 30 (2008) 2635.
[[nodiscard]] std::vector<SobolAxis> sobol_axes(std::size_t dimensions);

/// Gives the axes the keys of a stream.
void scramble(std::vector<SobolAxis>& axes, const Stream& stream);

}  // namespace ewjets
