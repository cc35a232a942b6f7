#include "integration/sobol.hpp"

#include <Random123/philox.h>

#include <bit>
#include <boost/assert.hpp>
#include <boost/random/detail/sobol_table.hpp>

namespace ewjets {
namespace {

/// The recurrence of Bratley and Fox, ACM Trans. Math. Softw. 14 (1988) 88, on bit-reversed words.
std::array<std::uint32_t, sobol_bits> directions_of(std::size_t dimension) {
    using Table = boost::random::detail::qrng_tables::sobol;
    std::array<std::uint32_t, sobol_bits> directions{};
    if (dimension == 0) {
        for (std::size_t k = 0; k < sobol_bits; ++k) {
            directions[k] = 1U << k;
        }
        return directions;
    }
    const unsigned polynomial = Table::polynomial(dimension - 1);
    const std::size_t degree = std::bit_width(polynomial) - 1;
    for (std::size_t k = 0; k < degree; ++k) {
        const unsigned initial = Table::minit(dimension - 1, k);
        for (std::size_t bit = 0; bit <= k; ++bit) {
            directions[k] |= (initial >> bit & 1U) << (k - bit);
        }
    }
    for (std::size_t k = degree; k < sobol_bits; ++k) {
        directions[k] = directions[k - degree] << degree;
        for (std::size_t back = 1; back <= degree; ++back) {
            directions[k] ^= (polynomial >> (degree - back) & 1U) * directions[k - back];
        }
    }
    return directions;
}

}  // namespace

std::vector<SobolAxis> sobol_axes(std::size_t dimensions) {
    std::vector<SobolAxis> axes(dimensions);
    for (std::size_t dimension = 0; dimension < dimensions; ++dimension) {
        axes[dimension].directions = directions_of(dimension);
    }
    return axes;
}

void scramble(std::vector<SobolAxis>& axes, const Stream& stream) {
    const r123::Philox4x32::key_type key{
        {static_cast<std::uint32_t>(stream.seed), static_cast<std::uint32_t>(stream.seed >> 32U)}};
    for (std::uint32_t dimension = 0; dimension < axes.size(); ++dimension) {
        const auto words = r123::Philox4x32()({{stream.term, stream.pass, stream.replica, dimension}}, key);
        axes[dimension].offset = words[0];
        axes[dimension].factor = words[1] | 1U;
    }
}

}  // namespace ewjets
