#pragma once

#include <array>
#include <cstddef>

#include "kinematics/point.hpp"
#include "numerics/complex_vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// A massless fermion line <angle| ... |square], by the numbers of its legs. Reversing it flips its helicity, and
/// the sign of its charge.
struct FermionLine {
    std::size_t angle;
    std::size_t square;

    [[nodiscard]] constexpr FermionLine reversed() const { return {square, angle}; }
};

/// The products <ij> and [ij] of all legs of a point, with <ij>[ji] = 2 p_i.p_j. Legs 0 to N - 1 are Point::out.
/// The beams enter with positive energy, so a formula for outgoing momenta changes sign with each |beam].
template <std::size_t N>
class SpinorProducts {
  public:
    static constexpr std::size_t positron = N;
    static constexpr std::size_t electron = N + 1;
    static constexpr FermionLine left_electron{positron, electron};
    static constexpr FermionLine left_quark{0, 1};

    [[gnu::always_inline]] explicit SpinorProducts(const Point<Vec, N>& point) {
        const Vec electron_root = sqrt(2.0 * point.electron_energy);
        const Vec positron_root = sqrt(2.0 * point.positron_energy);
        std::array<Spinor, N> spinors;
#pragma GCC unroll 4
        for (std::size_t i = 0; i < N; ++i) {
            spinors[i] = spinor(point.out[i]);
#pragma GCC unroll 4
            for (std::size_t j = 0; j < i; ++j) {
                set(i, j, spinors[i].upper * spinors[j].lower - spinors[i].lower * spinors[j].upper);
            }
            set(electron, i, electron_root * spinors[i].lower);
            set(i, positron, positron_root * spinors[i].upper);
        }
        set(electron, positron, {electron_root * positron_root, Vec(0.0)});
    }

    /// For two different legs.
    [[nodiscard]] const ComplexVec& angle(std::size_t i, std::size_t j) const { return angles_[i][j]; }
    [[nodiscard]] ComplexVec square(std::size_t i, std::size_t j) const { return conj(angles_[j][i]); }

    /// 2 p_i.p_j. It loses only half as many digits at small angles as the product of the momenta.
    [[nodiscard]] const Vec& s(std::size_t i, std::size_t j) const { return invariants_[i][j]; }
    [[nodiscard]] Vec s(std::size_t i, std::size_t j, std::size_t k) const { return s(i, j) + s(i, k) + s(j, k); }

    /// <i| p_j + p_k |l] for final-state legs j and k.
    [[nodiscard]] ComplexVec sandwich(std::size_t i, std::size_t j, std::size_t k, std::size_t l) const {
        return angle(i, j) * square(j, l) + angle(i, k) * square(k, l);
    }

  private:
    struct Spinor {
        ComplexVec upper;
        ComplexVec lower;
    };

    /// Built on the larger of E + p_z and E - p_z, so that no direction is special. The choice only sets a phase.
    [[nodiscard, gnu::always_inline]] static Spinor spinor(const Momentum<Vec>& p) {
        const Mask forward = p.z >= Vec(0.0);
        const Vec root = sqrt(p.e + abs(p.z));
        const Vec inverse_root = 1.0 / root;
        const Vec x = p.x * inverse_root;
        const Vec y = p.y * inverse_root;
        return {{select(forward, root, x), where(~forward, -y)}, {select(forward, x, root), where(forward, y)}};
    }

    void set(std::size_t i, std::size_t j, const ComplexVec& product) {
        angles_[i][j] = product;
        angles_[j][i] = -product;
        invariants_[i][j] = invariants_[j][i] = norm(product);
    }

    std::array<std::array<ComplexVec, N + 2>, N + 2> angles_;
    std::array<std::array<Vec, N + 2>, N + 2> invariants_;
};

}  // namespace ewjets::inline EWJETS_UNIT
