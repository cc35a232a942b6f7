#include "amplitudes/electroweak/electron_vertex.hpp"

#include <cmath>

#include "amplitudes/electroweak/vertex_diagrams.hpp"

namespace ewjets::ew {

/// The vertex is proportional to the tree, so any final state gives the form factors.
ElectronVertex electron_vertex(double s, const loops::Parameters& parameters, const LightMasses& light) {
    loops::Plan plan(4);
    const Line& line = electron_lines[left];
    const LegSet current_legs = quark_lines[left].legs();
    const VertexDiagrams photon(plan, {light.photon, light.electron}, line, current_legs);
    const VertexDiagrams z(plan, {z_mass, massless}, line, current_legs);
    const VertexDiagrams w(plan, {w_mass, massless}, line, current_legs);

    const double energy = std::sqrt(s) / 2;
    const std::array<Momentum<double>, 2> at_right_angles = {{{energy, energy, 0.0, 0.0}, {energy, -energy, 0.0, 0.0}}};
    const Legs legs(s, energy, at_right_angles);
    loops::ScalarBasis<double> basis;
    fill(basis, loops::Nodes::all, plan, parameters, legs.invariants());

    const auto form_factor = [&](const VertexDiagrams& diagrams, loops::Part part) {
        const loops::TensorIntegrals integrals = reduce(basis, part, plan, parameters, legs.invariants());
        const NullVector line_ends = ends(legs, line);
        const NullVector current = ends(legs, quark_lines[left]);
        return inverse(tree_chain(line_ends, current)) * diagrams({legs, integrals}, line_ends, current, {});
    };
    constexpr loops::Part finite = loops::Part::finite_and_noise;
    const Value poles = form_factor(photon, loops::Part::single_and_double_pole).neutral();
    const VertexTerms with_w = form_factor(w, finite);
    return {{poles.second(), poles.first(), form_factor(photon, finite).neutral().first()},
            form_factor(z, finite).neutral().first(),
            with_w.external.first(),
            with_w.internal.first()};
}

}  // namespace ewjets::ew
