#pragma once

#include "amplitudes/electroweak/legs.hpp"

/// The numerators of the loops that stay on one fermion line. Each function adds one state of the line, times a weight.
namespace ewjets::ew {

/// The external vector meets the fermion. The fermion's propagators come first, from the incoming end; the boson's is
/// last. A top quark adds terms in which the vector sees the chirality of the external fermion, or the other.
template <std::size_t N>
struct AbelianNumerators {
    loops::Loop<N> loop;
    const TopQuark* top;  ///< null if no loop has one
    loops::Numerator<N> massless{};
    loops::Numerator<N> top_same{};
    loops::Numerator<N> top_flipped{};
};

void add_triangle(AbelianNumerators<3>& sum, const Number& weight, const NullVector& line_ends, const NullVector& n);

/// `by_current` is the outer fermion propagator next to the current: 0 or 2.
void add_box(AbelianNumerators<4>& sum, const Number& weight, const NullVector& line_ends, std::size_t by_current,
             const NullVector& current, const NullVector& polarisation);

/// The current meets two charged bosons, propagators 0 and 1. The fermion's propagators follow, from the incoming end.
template <std::size_t N>
struct NonAbelianNumerators {
    loops::Loop<N> loop;
    const TopQuark& top;
    loops::Numerator<N> two_w{};
    loops::Numerator<N> top_two_w{};  ///< to be added to two_w
    loops::Numerator<N> top_two_goldstones{};
    loops::Numerator<N> top_one_of_each{};
};

void add_triangle(NonAbelianNumerators<3>& sum, const Number& weight, const Legs& legs, const NullVector& line_ends,
                  const NullVector& current);

void add_box(NonAbelianNumerators<4>& sum, const Number& weight, const Legs& legs, const NullVector& line_ends,
             const NullVector& current, const NullVector& polarisation);

}  // namespace ewjets::ew
