#include "loops/tensor/scalar_basis.hpp"

namespace ewjets::loops {
namespace {

/// Takes out an ultraviolet pole of the given residue, and moves its logarithm from the infrared scale to its own.
template <class Real>
Integral<Real> without_uv_pole(Integral<Real> integral, double residue, const Real& log_uv_over_ir) {
    integral.pole1 -= residue;
    integral.finite += residue * log_uv_over_ir;
    return integral;
}

template <std::size_t N, class Compute>
void for_nodes(const Plan& plan, Nodes which, const Compute& compute) {
    const std::vector<Node<N>>& nodes = plan.nodes<N>();
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (which == Nodes::all || nodes[i].same_at_every_point == (which == Nodes::same_at_every_point)) {
            compute(nodes[i], i);
        }
    }
}

}  // namespace

template <class Real>
void fill(ScalarBasis<Real>& basis, Nodes which, const Plan& plan, const Parameters& parameters,
          const Invariants& invariants) {
    basis.b0.resize(plan.nodes<2>().size());
    basis.minus_b1.resize(plan.nodes<2>().size());
    basis.c0.resize(plan.nodes<3>().size());
    basis.d0.resize(plan.nodes<4>().size());

    const Real mu2 = parameters.ir_scale2;
    const Real log_uv_over_ir = real_log(parameters.uv_scale2 / mu2);
    const auto p = [&](const auto& node, std::size_t i, std::size_t j) { return Real(invariants[node.between[i][j]]); };
    std::vector<Mass<Real>> masses;  // each holds a logarithm
    masses.reserve(parameters.masses.size());
    for (const Mass<double>& mass : parameters.masses) {
        masses.emplace_back(to_std(mass.squared), mass.kind);
    }
    const auto m = [&](const auto& node, std::size_t i) -> const Mass<Real>& { return masses[node.mass[i]]; };

    for_nodes<2>(plan, which, [&](const Node<2>& n, std::size_t i) {
        basis.b0[i] = without_uv_pole(b0(p(n, 1, 0), m(n, 0), m(n, 1), mu2), 1.0, log_uv_over_ir);
        if (n.rank > 0) {
            const Integral<Real> b = without_uv_pole(b1(p(n, 1, 0), m(n, 0), m(n, 1), mu2), -0.5, log_uv_over_ir);
            basis.minus_b1[i] = {-b.pole2, -b.pole1, -b.finite};
        }
    });
    for_nodes<3>(plan, which, [&](const Node<3>& n, std::size_t i) {
        basis.c0[i] = c0(p(n, 1, 0), p(n, 2, 1), p(n, 2, 0), m(n, 0), m(n, 1), m(n, 2), mu2);
    });
    for_nodes<4>(plan, which, [&](const Node<4>& n, std::size_t i) {
        basis.d0[i] = d0(p(n, 1, 0), p(n, 2, 1), p(n, 3, 2), p(n, 3, 0), p(n, 2, 0), p(n, 3, 1), m(n, 0), m(n, 1),
                         m(n, 2), m(n, 3), mu2);
    });
}

template void fill(ScalarBasis<double>&, Nodes, const Plan&, const Parameters&, const Invariants&);
template void fill(ScalarBasis<Quad>&, Nodes, const Plan&, const Parameters&, const Invariants&);

}  // namespace ewjets::loops
