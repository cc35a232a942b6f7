#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "kinematics/momentum.hpp"
#include "loops/precision.hpp"
#include "loops/tensor/plan.hpp"

namespace ewjets::loops {

/// The outgoing momentum of every set of legs.
struct LegMomenta {
    LegSet all_legs = 0;
    std::array<Momentum<double>, leg_set_count> sum{};
};

/// One factor of a numerator: `vector` times the momentum of a propagator. In Feynman parameters it is the sum of
/// x_i times its value at corner i, where propagator i carries no momentum. Only values that are not zero are listed.
struct Factor {
    Momentum<Complex<double>> vector;
    std::size_t count = 0;
    std::array<std::uint8_t, max_legs - 1> corner{};
    std::array<Complex<double>, max_legs - 1> value;

    [[nodiscard]] Complex<double> at_corner(std::size_t i) const {
        for (std::size_t n = 0; n < count; ++n) {
            if (corner[n] == i) {
                return value[n];
            }
        }
        return {};
    }
};

/// The momenta in a loop at one point. They all run in the order of the propagators.
template <std::size_t N>
struct Loop {
    const Routing<N>& routing;
    const LegMomenta& momenta;

    /// The legs to which the vector is known to be orthogonal save time and rounding errors.
    [[nodiscard]] Factor factor(const Momentum<Complex<double>>& v, LegSet orthogonal_legs,
                                std::size_t propagator) const {
        const LegSet seen = momenta.all_legs & ~orthogonal_legs;
        Factor result{v, 0, {}, {}};
        std::size_t count = 0;
        LegSet emitted = 0;
#pragma GCC unroll 4
        for (std::size_t step = 1; step < N; ++step) {
            emitted |= routing[propagator];
            propagator = propagator + 1 == N ? 0 : propagator + 1;
            if ((emitted & seen) != 0 && (emitted & seen) != seen) {
                const Momentum<double>& p = momenta.sum[emitted];
                result.corner[count] = static_cast<std::uint8_t>(propagator);
                result.value[count++] = v.e * p.e - v.x * p.x - v.y * p.y - v.z * p.z;
            }
        }
        result.count = count;
        return result;
    }
};

}  // namespace ewjets::loops
