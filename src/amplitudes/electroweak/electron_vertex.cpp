#include "amplitudes/electroweak/electron_vertex.hpp"

#include <cmath>

#include "amplitudes/electroweak/vertex_diagrams.hpp"

namespace ewjets::ew {

/// The vertex is proportional to the tree, so any final state gives the form factors.
ElectronVertex electron_vertex(const Model& model, double s, const loops::Parameters& parameters,
                               const LightMasses& light) {
    loops::Plan plan(4);
    const Line& line = electron_lines[left];
    const VertexDiagrams diagrams(plan, exchanges_on(left, light.photon, light.electron), line,
                                  quark_lines[left].legs());

    const double energy = std::sqrt(s) / 2;
    const std::array<Momentum<double>, 2> at_right_angles = {{{energy, energy, 0.0, 0.0}, {energy, -energy, 0.0, 0.0}}};
    const Legs legs(s, energy, at_right_angles);
    loops::ScalarBasis<double> basis;
    fill(basis, loops::Nodes::all, plan, parameters, legs.invariants());

    const auto form_factors = [&](loops::Part part) {
        const NullVector line_ends = ends(legs, line);
        const NullVector current = ends(legs, quark_lines[left]);
        VertexSums sums;
        diagrams.add(sums, {legs, reduce(basis, part, plan, parameters, legs.invariants()), TopQuark(model)},
                     {line_ends, inverse(tree_chain(line_ends, current))}, current);
        return sums;
    };
    const VertexSums finite = form_factors(loops::Part::finite_and_noise);
    const Value poles = form_factors(loops::Part::single_and_double_pole)[photon_loop].neutral();
    return {{poles.second(), poles.first(), finite[photon_loop].neutral().first()},
            finite[z_loop].neutral().first(),
            finite[w_loop].external.first(),
            finite[w_loop].internal.first()};
}

}  // namespace ewjets::ew
