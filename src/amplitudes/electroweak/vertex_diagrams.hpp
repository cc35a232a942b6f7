#pragma once

#include <optional>

#include "amplitudes/electroweak/legs.hpp"
#include "amplitudes/electroweak/masses.hpp"

/// Loops that stay on one fermion line, which meets the other line through a single photon or Z, the "current".
/// Results are chains like tree_chain, in units of alpha/(4 pi) times the squared coupling of the boson in the loop.
namespace ewjets::ew {

/// Split by the coupling to the current: that of the external fermion, or of the fermion in the loop with the same
/// or the opposite chirality. Gauge invariance fixes the couplings of W and Goldstone bosons in terms of these.
struct VertexTerms {
    Value external{};
    Value internal{};
    Value internal_flipped{};

    VertexTerms& operator+=(const VertexTerms& other) {
        external += other.external;
        internal += other.internal;
        internal_flipped += other.internal_flipped;
        return *this;
    }
    friend VertexTerms operator*(const Number& z, const VertexTerms& terms) {
        return {z * terms.external, z * terms.internal, z * terms.internal_flipped};
    }
    /// For a neutral boson, which leaves the fermion as it is.
    [[nodiscard]] Value neutral() const { return external + internal; }
};

/// The boson and the fermion in the loop.
struct Exchange {
    MassName boson;
    MassName fermion;
};

/// The correction to the vertex of a line and the current. Either end may carry a gluon's momentum along.
class VertexDiagrams {
  public:
    VertexDiagrams(loops::Plan& plan, const Exchange& exchange, const Line& line,
                   LegSet current_legs = loops::beam_legs);

    [[nodiscard]] VertexTerms operator()(const Stage& stage, const NullVector& line_ends, const NullVector& current,
                                         const HeavyPartner& partner) const;

  private:
    loops::Ring<3> abelian_;
    std::optional<loops::Ring<3>> non_abelian_;
};

/// All such loops on a quark line that radiates a gluon, except those on its external legs.
class RadiativeVertexDiagrams {
  public:
    RadiativeVertexDiagrams(loops::Plan& plan, const Exchange& exchange, const Line& line);

    [[nodiscard]] VertexTerms operator()(const Stage& stage, const Emission& gluon, const NullVector& current,
                                         const HeavyPartner& partner) const;

  private:
    /// The gluon leaves nearer to one end of the line than the current does.
    struct Side {
        VertexDiagrams current_vertex;
        loops::Ring<2> self_energy;
        loops::Ring<3> gluon_vertex;
        loops::Ring<4> box;
    };

    Line line_;
    Side out_;
    Side in_;
    std::optional<loops::Ring<4>> non_abelian_box_;
};

}  // namespace ewjets::ew
