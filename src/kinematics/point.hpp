#pragma once

#include <array>
#include <cstddef>

#include "kinematics/momentum.hpp"

namespace ewjets {

/// A massless phase-space point. The electron moves along +z and the positron along -z; after collinear radiation
/// their energies differ. `out` holds the paper's legs 3, 4, ...: quark, antiquark, then gluon before photon.
template <class T, std::size_t N>
struct Point {
    T electron_energy;
    T positron_energy;
    std::array<Momentum<T>, N> out;

    [[nodiscard]] Momentum<T> electron() const { return {electron_energy, T(0.0), T(0.0), electron_energy}; }
    [[nodiscard]] Momentum<T> positron() const { return {positron_energy, T(0.0), T(0.0), -positron_energy}; }
    [[nodiscard]] T s() const { return 4.0 * electron_energy * positron_energy; }

    /// The invariants 2 k.p > 0 with either beam.
    [[nodiscard]] T with_electron(const Momentum<T>& p) const { return 2.0 * electron_energy * (p.e - p.z); }
    [[nodiscard]] T with_positron(const Momentum<T>& p) const { return 2.0 * positron_energy * (p.e + p.z); }
};

}  // namespace ewjets
