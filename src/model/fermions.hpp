#pragma once

#include <array>
#include <cstddef>

namespace ewjets {

/// Quarks with equal amplitudes. The bottom quark differs from the down quark only in loops with a top quark.
enum Flavour : std::size_t { up, down, bottom };
inline constexpr std::array<Flavour, 3> flavours = {up, down, bottom};

/// The helicity of an electron or a quark; its antiparticle has the opposite one.
enum Helicity : std::size_t { left, right };
inline constexpr std::array<Helicity, 2> helicities = {left, right};

template <class T>
using ByFlavour = std::array<T, 3>;

/// Indexed [electron][quark].
template <class T>
using ByHelicity = std::array<std::array<T, 2>, 2>;

struct Fermion {
    double charge;
    double isospin;  ///< of the left-handed state
};

inline constexpr Fermion electron_type{-1.0, -0.5};
inline constexpr ByFlavour<Fermion> quark_types = {{{2.0 / 3, 0.5}, {-1.0 / 3, -0.5}, {-1.0 / 3, -0.5}}};

/// How many of the five light quarks each Flavour stands for.
inline constexpr ByFlavour<double> flavour_multiplicity = {2.0, 2.0, 1.0};

inline constexpr double colour_count = 3.0;
inline constexpr double c_f = 4.0 / 3;
inline constexpr double c_a = 3.0;
inline constexpr double t_r = 0.5;
inline constexpr double light_quark_count = 5.0;

/// gamma_g = beta_0 for a series in alpha_s/(2 pi).
inline constexpr double gluon_anomalous_dimension = 11.0 / 6 * c_a - 2.0 / 3 * t_r * light_quark_count;

}  // namespace ewjets
