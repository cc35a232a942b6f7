#pragma once

#include <array>

#include "loops/tensor/scalar_basis.hpp"

namespace ewjets::loops {

/// The inverse of a pentagon's Cayley matrix Y_ij = m_i^2 + m_j^2 - (p_i - p_j)^2.
struct InverseCayley {
    InverseCayley(const Node<5>& node, const Parameters& parameters, const Invariants& invariants);

    std::array<std::array<Complex<double>, 5>, 5> matrix;
    std::array<Complex<double>, 5> row_sum;
};

}  // namespace ewjets::loops
