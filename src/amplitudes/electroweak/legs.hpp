#pragma once

#include <array>
#include <bit>
#include <span>
#include <vector>

#include "amplitudes/electroweak/masses.hpp"
#include "amplitudes/electroweak/spinors.hpp"
#include "model/fermions.hpp"

namespace ewjets::ew {

using loops::beam_legs;
inline constexpr LegSet positron_leg = 1;
inline constexpr LegSet electron_leg = 2;
inline constexpr LegSet quark_leg = 4;
inline constexpr LegSet antiquark_leg = 8;
inline constexpr LegSet gluon_leg = 16;

/// The kinematics of one point, with all momenta outgoing.
class Legs {
  public:
    /// `s` is passed on as it is, so that integrals which depend on it alone hold for every point.
    Legs(double s, double electron_energy, std::span<const Momentum<double>> outgoing);

    [[nodiscard]] const NullVector& operator[](LegSet leg) const {
        return spinors_[static_cast<std::size_t>(std::countr_zero(leg))];
    }
    /// Whether a quark is exactly collinear to another leg, or a momentum vanishes or is not a number.
    [[nodiscard]] bool is_singular() const;
    [[nodiscard]] const loops::LegMomenta& momenta() const { return momenta_; }
    [[nodiscard]] const loops::Invariants& invariants() const { return invariants_; }

  private:
    std::array<NullVector, loops::max_legs> spinors_;
    loops::LegMomenta momenta_;
    loops::Invariants invariants_{};
};

/// A fermion line <out| ... |in]. A right-handed line is the left-handed one of the antiparticle: its ends are
/// exchanged, and each of its couplings changes sign.
struct Line {
    LegSet out;
    LegSet in;

    [[nodiscard]] constexpr LegSet legs() const { return out | in; }
};

enum End : std::size_t { out_end, in_end };

/// Indexed by Helicity.
inline constexpr std::array<Line, 2> electron_lines = {{{positron_leg, electron_leg}, {electron_leg, positron_leg}}};
inline constexpr std::array<Line, 2> quark_lines = {{{quark_leg, antiquark_leg}, {antiquark_leg, quark_leg}}};

/// The spinors at the ends of a line, which are also its current.
[[nodiscard]] inline NullVector ends(const Legs& legs, const Line& line) { return {legs[line.out].u, legs[line.in].v}; }

/// A gluon of one helicity on a quark line.
struct Emission {
    Emission(const Legs& legs, const Line& line, Helicity gluon_helicity, LegSet reference);

    Helicity helicity;
    NullVector polarisation;         ///< without its factor sqrt(2) / <reference gluon>
    double norm_factor;              ///< the squared modulus of that factor
    std::array<NullVector, 2> from;  ///< the ends of the line, with the gluon and a propagator attached to one End
    std::array<bool, 2> radiates;    ///< false where the choice of the reference leg makes that diagram vanish
};

/// bra (p_1 + p_2) / s_12, and the same for a ket, where the two legs flow towards the outgoing end of the line.
template <bool is_angle>
[[nodiscard]] Spinor<!is_angle> propagate_bra(const Spinor<is_angle>& bra, const Legs& legs, LegSet one, LegSet two) {
    return Number(1.0 / legs.invariants()[one | two]) * (bra * legs[one] + bra * legs[two]);
}
template <bool is_angle>
[[nodiscard]] Spinor<!is_angle> propagate_ket(const Spinor<is_angle>& ket, const Legs& legs, LegSet one, LegSet two) {
    return Number(1.0 / legs.invariants()[one | two]) * (legs[one] * ket + legs[two] * ket);
}

/// The tree-level chain of a line with the given ends, and of one that radiates a gluon.
[[nodiscard]] inline Number tree_chain(const NullVector& line_ends, const NullVector& current) {
    return sandwich(line_ends.u, current, line_ends.v);
}
[[nodiscard]] inline Number tree_chain(const Emission& gluon, const NullVector& current) {
    return tree_chain(gluon.from[out_end], current) + tree_chain(gluon.from[in_end], current);
}

/// One state of a fermion line, its ends or an Emission, and the number by which its chains are multiplied.
template <class State>
struct Weighted {
    const State& state;
    Number weight;
};

/// Diagrams are summed over these before they are integrated.
using GluonHelicities = std::array<Weighted<Emission>, 2>;

/// Everything that a diagram needs at one point.
struct Stage {
    const Legs& legs;
    const loops::TensorIntegrals& integrals;
    const TopQuark& top;
};

/// The loops that differ only in their masses, and so share their numerators.
template <std::size_t N>
struct LoopFamily {
    loops::Routing<N> routing{};
    std::vector<loops::Ring<N>> members;

    [[nodiscard]] loops::Loop<N> at(const Stage& stage) const { return {routing, stage.legs.momenta()}; }
};

}  // namespace ewjets::ew
