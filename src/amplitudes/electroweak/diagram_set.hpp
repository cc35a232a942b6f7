#pragma once

#include <vector>

#include "amplitudes/electroweak/box_diagrams.hpp"
#include "amplitudes/electroweak/vertex_diagrams.hpp"

namespace ewjets::ew {

/// The loops that depend on the point, for one pair of helicities, free of couplings and grouped by them. Each is
/// multiplied by the conjugate of the tree chain and summed over the gluon's helicities.
struct Interference {
    double tree = 0.0;
    Value photon_on_quark{};
    Value z_on_quark{};
    VertexTerms w_on_light_quark;
    VertexTerms w_on_bottom_quark;
    Value two_photons{};
    Value photon_and_z{};
    Value two_z{};
    ByFlavour<Value> two_w{};
};

/// The diagrams of one process, for all flavours and helicities. It holds no number.
template <class Vertex, class Box>
class DiagramSet {
  public:
    DiagramSet(std::size_t leg_count, const LightMasses& light);

    [[nodiscard]] const loops::Plan& plan() const { return plan_; }

    /// Adds the diagrams for one state of the quark line: its ends, or an Emission. `weight` normalises its square.
    template <class QuarkState>
    void add(Interference& sum, const Stage& stage, Helicity electron, Helicity quark, const QuarkState& state,
             double weight, const HeavyPartner& top) const;

  private:
    struct NeutralBoxes {
        std::vector<Box> two_photons;
        std::vector<Box> photon_and_z;
        std::vector<Box> two_z;
    };

    loops::Plan plan_;
    std::vector<Vertex> photon_vertex_;  ///< by the quark's helicity
    std::vector<Vertex> z_vertex_;
    Vertex w_vertex_;
    Vertex top_vertex_;
    ByHelicity<NeutralBoxes> neutral_boxes_;
    std::vector<Box> w_boxes_;  ///< by flavour
};

using TwoJetDiagrams = DiagramSet<VertexDiagrams, BoxDiagram>;
using ThreeJetDiagrams = DiagramSet<RadiativeVertexDiagrams, RadiativeBoxDiagrams>;

}  // namespace ewjets::ew
