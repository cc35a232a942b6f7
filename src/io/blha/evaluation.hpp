#pragma once

#include <span>

#include "io/blha/contract.hpp"
#include "io/blha/parameters.hpp"
#include "numerics/laurent.hpp"

namespace ewjets::blha {

inline constexpr std::size_t numbers_per_leg = 5;  ///< E, px, py, pz, m

/// With all couplings and the factor for identical particles, summed over the final state, averaged over the beams'
/// spins.
struct Squares {
    double born = 0;
    Laurent<double> loop{};  ///< 2 Re(tree* loop)
};

/// The momenta may be given in any frame; `mu` is the renormalisation scale in GeV. Throws InputError for a bad point.
[[nodiscard]] Squares evaluate(const Subprocess& subprocess, const Parameters& parameters,
                               std::span<const double> momenta, double mu);

}  // namespace ewjets::blha
