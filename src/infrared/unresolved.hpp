#pragma once

#include <memory>

#include "infrared/beam.hpp"
#include "infrared/singular_factor.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// What the unresolved photon needs to know of a Born event.
struct ChargedEvent {
    Point<Vec, 2> charged;            ///< the beams, the quark and the antiquark
    std::array<Vec, 2> photon_limit;  ///< Selector::collinear_photon_limit of the latter two
};

/// The emission that a method integrates analytically, in units of alpha/(2 pi), less the SingularFactor.
/// Spin flips of a beam have the kernel 1 - x in every method, and are not included.
class UnresolvedEmission {
  public:
    virtual ~UnresolvedEmission() = default;

    /// The part at the full energy, fragmentation included.
    [[nodiscard]] virtual ChargeParts photon(const ChargedEvent& event) const = 0;

    /// For either beam that keeps the share x = 1 - loss of its momentum; a plus distribution.
    [[nodiscard]] virtual Vec beam_kernel(const Vec& loss) const = 0;

    /// The same for the interference of this beam with the quarks, over Q_q.
    [[nodiscard]] virtual Vec mixed_kernel(const ChargedEvent& event, Beam beam, const Vec& loss) const = 0;

    /// The sum of mixed_kernel over the beams is this times the splitting function.
    [[nodiscard]] virtual Vec mixed_logarithm(const ChargedEvent& event) const = 0;

    /// A gluon from the quark and antiquark, over C_F alpha_s/(2 pi).
    [[nodiscard]] virtual Vec gluon(const Point<Vec, 2>& charged) const = 0;
};

/// That of the set-up's method.
[[nodiscard]] std::unique_ptr<const UnresolvedEmission> make_unresolved_emission(const Setup& setup, double s);

}  // namespace ewjets::inline EWJETS_UNIT
