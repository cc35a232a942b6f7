#pragma once

#include <memory>
#include <tuple>
#include <vector>

#include "loops/tensor/cayley.hpp"
#include "loops/tensor/moments.hpp"
#include "loops/tensor/scalar_basis.hpp"

namespace ewjets::loops {

/// The moments of all bubbles, triangles and boxes of a Plan, in the order of its nodes.
template <class Real>
class MomentTable {
  public:
    explicit MomentTable(const Plan& plan) : rows_(allocate<2>(plan), allocate<3>(plan), allocate<4>(plan)) {}

    template <std::size_t N>
    [[nodiscard]] const Moments<N, Real>& at(std::size_t node) const {
        return std::get<N - 2>(rows_)[node];
    }
    template <std::size_t N>
    Moments<N, Real>& at(std::size_t node) {
        return std::get<N - 2>(rows_)[node];
    }

  private:
    template <std::size_t N>
    using Row = std::unique_ptr<Moments<N, Real>[]>;

    template <std::size_t N>
    static Row<N> allocate(const Plan& plan) {
        return std::make_unique_for_overwrite<Moments<N, Real>[]>(plan.nodes<N>().size());
    }

    std::tuple<Row<2>, Row<3>, Row<4>> rows_;
};

/// One Part of every tensor integral of a Plan at one point.
struct TensorIntegrals {
    Part part;
    MomentTable<double> moments;
    std::vector<InverseCayley> pentagons;
};

/// Passarino-Veltman reduction in the precision of the basis. The coefficients themselves are smooth where a Gram
/// determinant vanishes, so they are rounded to double.
template <class Real>
[[nodiscard]] TensorIntegrals reduce(const ScalarBasis<Real>& basis, Part part, const Plan& plan,
                                     const Parameters& parameters, const Invariants& invariants);

}  // namespace ewjets::loops
