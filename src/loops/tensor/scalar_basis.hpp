#pragma once

#include <array>
#include <vector>

#include "loops/scalar_integrals.hpp"
#include "loops/tensor/plan.hpp"

namespace ewjets::loops {

/// The squared momentum of each pair of legs, indexed by LegSet; entry 0 is zero.
using Invariants = std::array<double, leg_set_count>;

/// Masses and squared scales, in GeV^2.
struct Parameters {
    std::vector<Mass<double>> masses;
    double uv_scale2 = 1.0;
    double ir_scale2 = 1.0;
};

/// The integrals to which a Plan reduces, in the order of its nodes. Their poles are the infrared ones: ultraviolet
/// poles are dropped, and show only as a dependence on uv_scale2.
template <class Real>
struct ScalarBasis {
    std::vector<Integral<Real>> b0;
    std::vector<Integral<Real>> minus_b1;  ///< for bubbles of rank 1
    std::vector<Integral<Real>> c0;
    std::vector<Integral<Real>> d0;
};

enum class Nodes { same_at_every_point, varying, all };

/// Computes some of the integrals and leaves the others as they are.
template <class Real>
void fill(ScalarBasis<Real>& basis, Nodes which, const Plan& plan, const Parameters& parameters,
          const Invariants& invariants);

}  // namespace ewjets::loops
