#pragma once

#include <memory>
#include <vector>

#include "ewjets/setup.hpp"
#include "integration/integrand.hpp"
#include "numerics/vector_unit.hpp"

namespace ewjets {

/// A coefficient of the perturbative series, in nb. With a = alpha(0)/(2 pi) and a_s = alpha_s/(2 pi), the hadronic
/// cross section is born + a ew + a_s qcd + isr_higher, and a bin a_s (born + a ew + a_s qcd + isr_higher) + a gamma.
/// For the two-jet rate, a bin holds minus the events with three or more jets.
enum class Coefficient {
    born,
    gamma,  ///< tree-level q qbar gamma
    weak,   ///< with `photonic` and `four_quark`, the three parts of ew
    photonic,
    four_quark,
    isr_first,   ///< the O(alpha) leading logarithms, coupling included; `photonic` contains them already
    isr_higher,  ///< the leading logarithms from O(alpha^2) on, couplings included
    qcd,         ///< at mu = sqrt(s)
};

/// `total` has one slot, the hadronic cross section; `bins` has the bins of all histograms, in order.
enum class Target { total, bins };

/// An independent integral. Its components add to the listed coefficients of its target.
struct Contribution {
    Target target = Target::total;
    std::vector<Coefficient> coefficients;
    std::shared_ptr<const Integrand> integrand;
};

/// All that a valid set-up calls for, in an order that depends on the set-up alone.
[[nodiscard]] std::vector<Contribution> make_contributions(const Setup& setup, VectorUnit unit);

}  // namespace ewjets
