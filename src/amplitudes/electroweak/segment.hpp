#pragma once

#include "amplitudes/electroweak/spinors.hpp"

/// The stretch of a fermion line between two bosons. Its propagators come last in their loop, and `Gamma` is its
/// chain of Dirac matrices. Contracting the indices of two vector bosons reverses the chain.
namespace ewjets::ew {

/// Gamma = l
struct PlainSegment {
    /// The integral of factor <x|Gamma|y], and of the same with Gamma reversed.
    template <std::size_t N>
    [[nodiscard]] Value forward(const loops::Loop<N>& loop, const loops::Factor& factor, const Angle& x,
                                const Square& y) const {
        return loop.integral(factor, sandwich(x, loop, N - 1, y));
    }
    template <std::size_t N>
    [[nodiscard]] Value reversed(const loops::Loop<N>& loop, const loops::Factor& factor, const Angle& x,
                                 const Square& y) const {
        return forward(loop, factor, x, y);
    }
};

/// Gamma = l' polarisation l + m^2 polarisation
struct RadiatingSegment {
    const NullVector& polarisation;
    double mass2;

    template <std::size_t N>
    [[nodiscard]] Value forward(const loops::Loop<N>& loop, const loops::Factor& factor, const Angle& x,
                                const Square& y) const {
        return in_order(loop, factor, x, N - 1, N - 2, y);
    }
    template <std::size_t N>
    [[nodiscard]] Value reversed(const loops::Loop<N>& loop, const loops::Factor& factor, const Angle& x,
                                 const Square& y) const {
        return in_order(loop, factor, x, N - 2, N - 1, y);
    }

  private:
    template <std::size_t N>
    [[nodiscard]] Value in_order(const loops::Loop<N>& loop, const loops::Factor& factor, const Angle& x,
                                 std::size_t first, std::size_t second, const Square& y) const {
        const Value massless_part =
            loop.integral(factor, sandwich(x, loop, first, polarisation.v), sandwich(polarisation.u, loop, second, y));
        return mass2 > 0.0 ? massless_part + mass2 * sandwich(x, polarisation, y) * loop.integral(factor)
                           : massless_part;
    }
};

}  // namespace ewjets::ew
