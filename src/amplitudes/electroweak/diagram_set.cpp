#include "amplitudes/electroweak/diagram_set.hpp"

namespace ewjets::ew {

template <class Vertex, class Box>
DiagramSet<Vertex, Box>::DiagramSet(std::size_t leg_count, const LightMasses& light)
    : plan_(leg_count),
      w_vertex_(plan_, {w_mass, massless}, quark_lines[left]),
      top_vertex_(plan_, {w_mass, top_mass}, quark_lines[left]) {
    for (const Helicity quark : helicities) {
        photon_vertex_.emplace_back(plan_, Exchange{light.photon, light.quark}, quark_lines[quark]);
        z_vertex_.emplace_back(plan_, Exchange{z_mass, massless}, quark_lines[quark]);
        for (const Helicity electron : helicities) {
            const auto box = [&](const DoubleExchange& exchange) {
                return Box(plan_, exchange, electron_lines[electron], quark_lines[quark]);
            };
            NeutralBoxes& boxes = neutral_boxes_[electron][quark];
            for (const Orientation way : {Orientation::parallel, Orientation::opposed}) {
                boxes.two_photons.push_back(box({light.photon, light.photon, light.electron, light.quark, way}));
                boxes.photon_and_z.push_back(box({light.photon, z_mass, light.electron, light.quark, way}));
                boxes.photon_and_z.push_back(box({z_mass, light.photon, light.electron, light.quark, way}));
                boxes.two_z.push_back(box({z_mass, z_mass, massless, massless, way}));
            }
        }
    }
    // The conservation of charge allows each flavour one orientation.
    for (const Flavour flavour : flavours) {
        const DoubleExchange exchange{w_mass, w_mass, massless, flavour == bottom ? top_mass : massless,
                                      flavour == up ? Orientation::parallel : Orientation::opposed};
        w_boxes_.emplace_back(plan_, exchange, electron_lines[left], quark_lines[left]);
    }
}

template <class Vertex, class Box>
template <class QuarkState>
void DiagramSet<Vertex, Box>::add(Interference& sum, const Stage& stage, Helicity electron, Helicity quark,
                                  const QuarkState& state, double weight, const HeavyPartner& top) const {
    const NullVector current = ends(stage.legs, electron_lines[electron]);
    const Number tree = tree_chain(state, current);
    const Number conjugate = weight * conj(tree);
    const HeavyPartner none;
    sum.tree += weight * norm(tree);

    sum.photon_on_quark += conjugate * photon_vertex_[quark](stage, state, current, none).neutral();
    sum.z_on_quark += conjugate * z_vertex_[quark](stage, state, current, none).neutral();
    if (quark == left) {
        sum.w_on_light_quark += conjugate * w_vertex_(stage, state, current, none);
        sum.w_on_bottom_quark += conjugate * top_vertex_(stage, state, current, top);
    }

    // Each line has one coupling more than at tree level, which changes sign on a right-handed line.
    const Number box_factor = electron == quark ? conjugate : -conjugate;
    const auto total = [&](const std::vector<Box>& boxes) {
        Value value{};
        for (const Box& box : boxes) {
            value += box(stage, state, current, none);
        }
        return box_factor * value;
    };
    const NeutralBoxes& boxes = neutral_boxes_[electron][quark];
    sum.two_photons += total(boxes.two_photons);
    sum.photon_and_z += total(boxes.photon_and_z);
    sum.two_z += total(boxes.two_z);
    if (electron == left && quark == left) {
        for (const Flavour flavour : flavours) {
            sum.two_w[flavour] += conjugate * w_boxes_[flavour](stage, state, current, flavour == bottom ? top : none);
        }
    }
}

template class DiagramSet<VertexDiagrams, BoxDiagram>;
template class DiagramSet<RadiativeVertexDiagrams, RadiativeBoxDiagrams>;
template void TwoJetDiagrams::add(Interference&, const Stage&, Helicity, Helicity, const NullVector&, double,
                                  const HeavyPartner&) const;
template void ThreeJetDiagrams::add(Interference&, const Stage&, Helicity, Helicity, const Emission&, double,
                                    const HeavyPartner&) const;

}  // namespace ewjets::ew
