#pragma once

#include <array>
#include <vector>

#include "amplitudes/electroweak/legs.hpp"

/// Two bosons between the electron line and the quark line. Results are chains like tree_chain, in units of
/// alpha/(4 pi) times the four couplings.
namespace ewjets::ew {

/// Parallel: one boson joins the outgoing ends of both lines. Opposed: each joins an outgoing and an incoming end.
enum class Orientation { parallel, opposed };

/// The diagrams that share their couplings.
enum BoxGroup : std::size_t { two_photons, photon_and_z, two_z, two_w_up, two_w_down, two_w_bottom };
inline constexpr ByFlavour<BoxGroup> two_w = {two_w_up, two_w_down, two_w_bottom};
using BoxSums = std::array<Value, 6>;

struct DoubleExchange {
    BoxGroup group;
    MassName first_boson;  ///< at the outgoing end of the quark line
    MassName lepton;
    MassName second_boson;
    MassName quark;
};

/// The diagrams of one orientation, for one pair of helicities.
struct DoubleExchanges {
    DoubleExchanges(Orientation way, Helicity electron_helicity, Helicity quark_helicity, const LightMasses& light);

    Orientation orientation;
    Line electron;
    std::vector<DoubleExchange> members;
};

/// Either end of the quark line may carry a gluon's momentum along.
class BoxDiagrams {
  public:
    BoxDiagrams(loops::Plan& plan, const DoubleExchanges& exchanges, const Line& quark);

    void add(BoxSums& sums, const Stage& stage, const Weighted<NullVector>& quark_ends,
             const NullVector& electron_ends) const;

  private:
    DoubleExchanges exchanges_;
    LoopFamily<4> boxes_;
};

/// The two boxes and the pentagon of a quark line that radiates a gluon.
class RadiativeBoxDiagrams {
  public:
    RadiativeBoxDiagrams(loops::Plan& plan, const DoubleExchanges& exchanges, const Line& quark);

    void add(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons, const NullVector& electron_ends) const;

  private:
    void add_parallel_pentagons(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons,
                                const NullVector& electron_ends) const;
    void add_opposed_pentagons(BoxSums& sums, const Stage& stage, const GluonHelicities& gluons,
                               const NullVector& electron_ends) const;

    DoubleExchanges exchanges_;
    Line quark_;
    std::array<BoxDiagrams, 2> boxes_;  ///< by the End that radiates
    LoopFamily<5> pentagons_;
};

}  // namespace ewjets::ew
