#pragma once

#include "amplitudes/electroweak/number.hpp"
#include "loops/tensor/numerator.hpp"

/// Two-component spinors, with <ij>[ji] = 2 p_i.p_j and <a|gamma^mu|b] <c|gamma_mu|d] = 2 <ac>[db].
/// An outgoing left-handed fermion is <p|.
namespace ewjets::ew {

using loops::LegSet;
using loops::Value;

template <bool is_angle>
struct Spinor {
    Number upper;
    Number lower;
    LegSet leg = 0;  ///< the leg to whose spinor this one is proportional, if any

    friend Spinor operator*(const Number& z, const Spinor& x) { return {z * x.upper, z * x.lower, x.leg}; }
    friend Spinor operator+(const Spinor& x, const Spinor& y) { return {x.upper + y.upper, x.lower + y.lower}; }
};
using Angle = Spinor<true>;
using Square = Spinor<false>;

[[nodiscard]] inline Number bracket(const Angle& x, const Angle& y) { return x.lower * y.upper - x.upper * y.lower; }
[[nodiscard]] inline Number bracket(const Square& x, const Square& y) { return x.upper * y.lower - x.lower * y.upper; }

/// The light-like vector <u|gamma^mu|v] / 2, whose slash is |u>[v| + |v]<u|: a momentum, a current or a polarisation.
struct NullVector {
    Angle u;
    Square v;

    friend Square operator*(const Angle& bra, const NullVector& n) { return bracket(bra, n.u) * n.v; }
    friend Angle operator*(const Square& bra, const NullVector& n) { return bracket(bra, n.v) * n.u; }
    friend Angle operator*(const NullVector& n, const Square& ket) { return bracket(n.v, ket) * n.u; }
    friend Square operator*(const NullVector& n, const Angle& ket) { return bracket(n.u, ket) * n.v; }
};

/// <x| n |y]
[[nodiscard]] inline Number sandwich(const Angle& x, const NullVector& n, const Square& y) {
    return bracket(x, n.u) * bracket(n.v, y);
}

/// <x| l |y] with the momentum l of one propagator.
template <std::size_t N>
[[nodiscard]] inline loops::Factor sandwich(const Angle& x, const loops::Loop<N>& loop, std::size_t propagator,
                                            const Square& y) {
    const Number plus = x.upper * y.upper;
    const Number minus = x.lower * y.lower;
    const Number right = x.lower * y.upper;
    const Number left = x.upper * y.lower;
    const Number i_times_y = right - left;
    return loop.factor({plus + minus, right + left, {i_times_y.im, -i_times_y.re}, plus - minus}, x.leg | y.leg,
                       propagator);
}

}  // namespace ewjets::ew
