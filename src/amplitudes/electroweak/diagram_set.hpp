#pragma once

#include <vector>

#include "amplitudes/electroweak/box_diagrams.hpp"
#include "amplitudes/electroweak/vertex_diagrams.hpp"

namespace ewjets::ew {

/// The loops that depend on the point, for one pair of helicities, free of couplings and grouped by them. Each is
/// multiplied by the conjugate of the tree chain and summed over colours and the gluon's helicities.
struct Interference {
    double tree = 0.0;
    VertexSums vertices;
    BoxSums boxes{};
};

/// The diagrams of one process, for all flavours and helicities. It holds no number.
template <class Vertices, class Boxes>
class DiagramSet {
  public:
    DiagramSet(std::size_t leg_count, const LightMasses& light) : plan_(leg_count) {
        for (const Helicity quark : helicities) {
            vertices_.emplace_back(plan_, exchanges_on(quark, light.photon, light.quark), quark_lines[quark]);
            for (const Helicity electron : helicities) {
                for (const Orientation way : {Orientation::parallel, Orientation::opposed}) {
                    boxes_[electron][quark].emplace_back(plan_, DoubleExchanges(way, electron, quark, light),
                                                         quark_lines[quark]);
                }
            }
        }
    }

    [[nodiscard]] const loops::Plan& plan() const { return plan_; }

    void add(Interference& sum, const Stage& stage, Helicity electron, Helicity quark,
             const typename Vertices::States& quark_states) const {
        const NullVector current = ends(stage.legs, electron_lines[electron]);
        vertices_[quark].add(sum.vertices, stage, quark_states, current);
        for (const Boxes& boxes : boxes_[electron][quark]) {
            boxes.add(sum.boxes, stage, quark_states, current);
        }
    }

  private:
    loops::Plan plan_;
    std::vector<Vertices> vertices_;        ///< by the quark's helicity
    ByHelicity<std::vector<Boxes>> boxes_;  ///< of both orientations
};

using TwoJetDiagrams = DiagramSet<VertexDiagrams, BoxDiagrams>;
using ThreeJetDiagrams = DiagramSet<RadiativeVertexDiagrams, RadiativeBoxDiagrams>;

}  // namespace ewjets::ew
