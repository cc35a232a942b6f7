#pragma once

#include "amplitudes/electroweak/legs.hpp"
#include "amplitudes/electroweak/masses.hpp"

/// Two bosons between the electron line and the quark line. Results are chains like tree_chain, in units of
/// alpha/(4 pi) times the four couplings.
namespace ewjets::ew {

/// Parallel: the first boson joins the outgoing ends of both lines. Opposed: an outgoing and an incoming end.
enum class Orientation { parallel, opposed };

struct DoubleExchange {
    MassName first_boson;  ///< at the outgoing end of the quark line
    MassName second_boson;
    MassName lepton;
    MassName quark;
    Orientation orientation;
};

/// Either end of the quark line may carry a gluon's momentum along.
class BoxDiagram {
  public:
    BoxDiagram(loops::Plan& plan, const DoubleExchange& exchange, const Line& electron, const Line& quark);

    [[nodiscard]] Value operator()(const Stage& stage, const NullVector& quark_ends, const NullVector& electron_ends,
                                   const HeavyPartner& partner) const;

  private:
    Orientation orientation_;
    LegSet across_;  ///< the legs between the two fermion propagators
    loops::Ring<4> ring_;
};

/// The two boxes and the pentagon of a quark line that radiates a gluon.
class RadiativeBoxDiagrams {
  public:
    RadiativeBoxDiagrams(loops::Plan& plan, const DoubleExchange& exchange, const Line& electron, const Line& quark);

    [[nodiscard]] Value operator()(const Stage& stage, const Emission& gluon, const NullVector& electron_ends,
                                   const HeavyPartner& partner) const;

  private:
    [[nodiscard]] Value pentagon(const Stage& stage, const Emission& gluon, const NullVector& electron_ends,
                                 const HeavyPartner& partner) const;

    Orientation orientation_;
    Line electron_;
    Line quark_;
    BoxDiagram gluon_from_out_;
    BoxDiagram gluon_from_in_;
    loops::Ring<5> ring_;
};

}  // namespace ewjets::ew
