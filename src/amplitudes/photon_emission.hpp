#pragma once

#include "amplitudes/spinor_products.hpp"
#include "amplitudes/trees.hpp"

/// Pieces that the amplitudes with a photon share.
namespace ewjets::inline EWJETS_UNIT {

[[nodiscard]] inline PhotonEmission operator+(const PhotonEmission& a, const PhotonEmission& b) {
    return {a.initial + b.initial, a.final + b.final, a.interference + b.interference};
}

[[nodiscard]] inline PhotonEmission operator*(const Vec& factor, const PhotonEmission& a) {
    return {factor * a.initial, factor * a.final, factor * a.interference};
}

/// The same with every helicity flipped, which conjugates both amplitudes.
[[nodiscard]] inline PhotonEmission mirrored(const PhotonEmission& a) {
    return {a.initial, a.final, conj(a.interference)};
}

/// The same with the sign of one line's charge changed.
[[nodiscard]] inline PhotonEmission with_opposite_charge(const PhotonEmission& a) {
    return {a.initial, a.final, -a.interference};
}

/// All helicities from `positive(quarks, leptons)`, the square for one fixed helicity of one boson: its other
/// helicity is the mirror image with both lines reversed.
template <std::size_t N, class Square>
[[nodiscard, gnu::always_inline]] inline ByHelicity<PhotonEmission> for_all_helicities(const Square& positive) {
    constexpr FermionLine quarks = SpinorProducts<N>::left_quark;
    constexpr FermionLine leptons = SpinorProducts<N>::left_electron;
    const PhotonEmission equal = positive(quarks, leptons) + mirrored(positive(quarks.reversed(), leptons.reversed()));
    const PhotonEmission opposite =
        with_opposite_charge(positive(quarks.reversed(), leptons) + mirrored(positive(quarks, leptons.reversed())));
    return {{{equal, opposite}, {mirrored(opposite), mirrored(equal)}}};
}

/// <ab> / (<ak><kb>), the amplitude for a line to emit boson k with positive helicity.
template <std::size_t N>
[[nodiscard]] inline ComplexVec eikonal(const SpinorProducts<N>& p, FermionLine line, std::size_t k) {
    const auto [a, b] = line;
    return (1.0 / (p.s(a, k) * p.s(b, k))) * (p.angle(a, b) * conj(p.angle(a, k) * p.angle(k, b)));
}

/// Where all bosons have one helicity, the two amplitudes are a common factor times these, for left-handed lines.
/// The photon is the last leg; `hadronic_s` is the squared mass of the others.
template <std::size_t N>
[[nodiscard]] inline PhotonEmission squared_eikonals(const SpinorProducts<N>& p, const Vec& hadronic_s) {
    const ComplexVec initial = hadronic_s * eikonal(p, p.left_electron, N - 1);
    const ComplexVec final = p.s(p.electron, p.positron) * eikonal(p, p.left_quark, N - 1);
    return {norm(initial), norm(final), initial * conj(final)};
}

/// squared_eikonals() for any two lines: reversing a line changes the sign of its amplitude.
[[nodiscard]] inline PhotonEmission for_lines(const PhotonEmission& left_handed, FermionLine quarks,
                                              FermionLine leptons) {
    const bool equal = (quarks.angle < quarks.square) == (leptons.angle < leptons.square);
    return equal ? left_handed : with_opposite_charge(left_handed);
}

}  // namespace ewjets::inline EWJETS_UNIT
