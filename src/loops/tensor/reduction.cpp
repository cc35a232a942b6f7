#include "loops/tensor/reduction.hpp"

#include <type_traits>
#include <utility>

#include "loops/tensor/passarino_veltman.hpp"

namespace ewjets::loops {
namespace {

template <std::size_t N, class Real>
void reduce_nodes(MomentTable<Real>& table, const std::vector<Node<N>>& nodes,
                  const std::vector<Integral<Real>>& scalars, Part part, Noise& noise, const Parameters& parameters,
                  const Invariants& invariants) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        PassarinoVeltman<N, Real>(nodes[i], table, parameters, invariants, noise)
            .reduce(scalars[i], ComplexPair<Real>::one(part), table.template at<N>(i));
    }
}

template <std::size_t N>
void round_moments(const MomentTable<Quad>& from, MomentTable<double>& to, Noise& noise, const Plan& plan) {
    for (std::size_t node = 0; node < plan.nodes<N>().size(); ++node) {
        for (std::size_t i = 0; i < Moments<N, Quad>::count.at(plan.nodes<N>()[node].rank); ++i) {
            to.at<N>(node).values[i] = noise.rounded(from.at<N>(node).values[i]);
        }
    }
}

}  // namespace

template <class Real>
TensorIntegrals reduce(const ScalarBasis<Real>& basis, Part part, const Plan& plan, const Parameters& parameters,
                       const Invariants& invariants) {
    Noise noise(part);
    MomentTable<Real> table(plan);
    for (std::size_t i = 0; i < basis.b0.size(); ++i) {
        Moments<2, Real>& bubble = table.template at<2>(i);
        bubble.scalar() = noise.on_integral(basis.b0[i], 1.0);
        bubble.x(1) = noise.on_integral(basis.minus_b1[i], 1.0);
        bubble.x(0) = bubble.scalar() - bubble.x(1);
    }
    reduce_nodes(table, plan.nodes<3>(), basis.c0, part, noise, parameters, invariants);
    reduce_nodes(table, plan.nodes<4>(), basis.d0, part, noise, parameters, invariants);

    std::vector<InverseCayley> pentagons;
    pentagons.reserve(plan.nodes<5>().size());
    for (const Node<5>& node : plan.nodes<5>()) {
        pentagons.emplace_back(node, parameters, invariants);
    }

    if constexpr (std::is_same_v<Real, double>) {
        return {part, std::move(table), std::move(pentagons)};
    } else {
        MomentTable<double> rounded(plan);
        round_moments<2>(table, rounded, noise, plan);
        round_moments<3>(table, rounded, noise, plan);
        round_moments<4>(table, rounded, noise, plan);
        return {part, std::move(rounded), std::move(pentagons)};
    }
}

template TensorIntegrals reduce(const ScalarBasis<double>&, Part, const Plan&, const Parameters&, const Invariants&);
template TensorIntegrals reduce(const ScalarBasis<Quad>&, Part, const Plan&, const Parameters&, const Invariants&);

}  // namespace ewjets::loops
