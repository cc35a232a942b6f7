#pragma once

#include <array>
#include <functional>
#include <span>

namespace ewjets {

/// (E, px, py, pz) in GeV. The electron beam moves along +z.
using FourMomentum = std::array<double, 4>;

/// An event that has passed the standard selection. Absent and unobserved particles have zero momentum.
/// Events are summed over flavours and over quark <-> antiquark, so the order of the partons carries no meaning.
struct Event {
    std::array<FourMomentum, 4> momenta{};      ///< in the rest frame of the observed particles
    std::array<FourMomentum, 4> lab_momenta{};  ///< in the rest frame of the beams
    int photon = -1;                            ///< the photon's index, or -1
};

/// Writes one number for each event. It must be infrared safe, and callable from several threads at once.
using EventFunction = std::function<void(std::span<const Event> events, std::span<double> values)>;

}  // namespace ewjets
