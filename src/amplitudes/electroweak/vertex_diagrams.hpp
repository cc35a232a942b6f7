#pragma once

#include <array>
#include <vector>

#include "amplitudes/electroweak/legs.hpp"

/// Loops that stay on one fermion line, which meets the other line through a single photon or Z, the "current".
/// Results are chains like tree_chain, in units of alpha/(4 pi) times the squared coupling of the boson in the loop.
namespace ewjets::ew {

/// Split by the coupling to the current: that of the external fermion, or of the fermion in the loop with the same
/// or the opposite chirality. Gauge invariance fixes the couplings of W and Goldstone bosons in terms of these.
struct VertexTerms {
    Value external{};
    Value internal{};
    Value internal_flipped{};

    /// For a neutral boson, which leaves the fermion as it is.
    [[nodiscard]] Value neutral() const { return external + internal; }
};

/// The last two hold a W, with a massless fermion or with the top quark. Right-handed lines lack them.
enum VertexLoop : std::size_t { photon_loop, z_loop, w_loop, top_loop };
using VertexSums = std::array<VertexTerms, 4>;

/// The boson and the fermion in each VertexLoop.
struct Exchange {
    MassName boson;
    MassName fermion;
};
using Exchanges = std::vector<Exchange>;

[[nodiscard]] Exchanges exchanges_on(Helicity line, MassName photon, MassName light_fermion);

/// The correction to the vertex of a line and the current. Either end may carry a gluon's momentum along.
class VertexDiagrams {
  public:
    using States = Weighted<NullVector>;

    VertexDiagrams(loops::Plan& plan, const Exchanges& exchanges, const Line& line, LegSet current_legs = beam_legs);

    void add(VertexSums& sums, const Stage& stage, const States& line_ends, const NullVector& current) const;

  private:
    LoopFamily<3> abelian_;
    LoopFamily<3> non_abelian_;
};

/// All such loops on a quark line that radiates a gluon, except those on its external legs.
class RadiativeVertexDiagrams {
  public:
    using States = GluonHelicities;

    RadiativeVertexDiagrams(loops::Plan& plan, const Exchanges& exchanges, const Line& line);

    void add(VertexSums& sums, const Stage& stage, const States& gluons, const NullVector& current) const;

  private:
    /// The gluon leaves nearer to one end of the line than the current does.
    struct Side {
        VertexDiagrams current_vertex;
        LoopFamily<2> self_energy;
        LoopFamily<3> gluon_vertex;
        LoopFamily<4> box;
    };

    void add_side(VertexSums& sums, const Stage& stage, const States& gluons, const NullVector& current, End end) const;

    Line line_;
    std::array<Side, 2> sides_;  ///< by End
    LoopFamily<4> non_abelian_box_;
};

}  // namespace ewjets::ew
