#pragma once

#include "ewjets/setup.hpp"
#include "kinematics/point.hpp"
#include "numerics/laurent.hpp"
#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// A photonic correction in units of alpha/(2 pi): beams + Q_q^2 quarks + Q_q mixed.
struct ChargeParts {
    Vec beams = Vec(0.0);
    Vec quarks = Vec(0.0);
    Vec mixed = Vec(0.0);

    [[nodiscard]] Vec for_charge(double charge) const { return beams + charge * (mixed + charge * quarks); }
};

/// Calls use(part, sign, s_IJ, I, J) for each ordered pair of charged legs: part * sign is the charge factor w_IJ.
/// Legs 0 and 1 are the quark and antiquark, 2 and 3 the electron and positron.
template <class Use>
void for_each_charged_pair(const Point<Vec, 2>& charged, ChargeParts& parts, const Use& use) {
    const std::array<Momentum<Vec>, 4> p = {charged.out[0], charged.out[1], charged.electron(), charged.positron()};
    for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t j = 0; j < 4; ++j) {
            const bool same_line = i / 2 == j / 2;
            Vec& part = !same_line ? parts.mixed : i < 2 ? parts.quarks : parts.beams;
            if (i != j) {
                use(part, same_line || i + j == 3 ? 1.0 : -1.0, invariant(p[i], p[j]), i, j);
            }
        }
    }
}

/// The universal soft and collinear factor of one ordered pair. Adding it to a loop leaves a remainder that is the
/// same in dimensional and in mass regularisation, and every method starts from that remainder.
class SingularFactor {
  public:
    SingularFactor(const Regulators& regulators, double electron_mass, double s);

    /// (1/eps^2 + 3/(2 eps)) (mu^2/s_IJ)^eps + 2 + pi^2/6.
    [[nodiscard]] Laurent<Vec> dimensional(const Vec& s_ij) const;

    /// The function L of eq. `subG`.
    [[nodiscard]] static Vec massive(const Vec& s_ij, double emitter_mass, double boson_mass);

    /// The finite part of the sum over pairs for a photon, in the regularisation that was chosen.
    [[nodiscard]] ChargeParts photonic(const Point<Vec, 2>& charged) const;

    [[nodiscard]] double mu2() const { return mu2_; }

  private:
    Regulators regulators_;
    double electron_mass_;
    double mu2_;
};

}  // namespace ewjets::inline EWJETS_UNIT
