#include "amplitudes/electroweak/legs.hpp"

#include <cmath>

namespace ewjets::ew {
namespace {

/// Built on the larger of E + p_z and E - p_z, which keeps its digits along either beam.
NullVector spinors_of(const Momentum<double>& p, double sign, LegSet leg) {
    const double root = std::sqrt(p.e + std::abs(p.z));
    const Angle angle =
        p.z >= 0 ? Angle{root, Number(p.x, p.y) / root, leg} : Angle{Number(p.x, -p.y) / root, root, leg};
    return {angle, {sign * conj(angle.upper), sign * conj(angle.lower), leg}};
}

}  // namespace

Legs::Legs(double s, double electron_energy, std::span<const Momentum<double>> outgoing) {
    const double positron_energy = s / (4 * electron_energy);
    const std::array<Momentum<double>, 2> beams = {
        {{positron_energy, 0.0, 0.0, -positron_energy}, {electron_energy, 0.0, 0.0, electron_energy}}};
    const std::size_t count = 2 + outgoing.size();
    momenta_.all_legs = (1U << count) - 1;
    for (std::size_t i = 0; i < count; ++i) {
        const LegSet leg = 1U << i;
        const double sign = i < 2 ? -1.0 : 1.0;
        const Momentum<double>& p = i < 2 ? beams[i] : outgoing[i - 2];
        spinors_[i] = spinors_of(p, sign, leg);
        for (LegSet earlier = 0; earlier < leg; ++earlier) {
            momenta_.sum[earlier | leg] = momenta_.sum[earlier] + sign * p;
        }
        // Unlike a scalar product, a bracket stays accurate at small angles.
        for (std::size_t j = 0; j < i; ++j) {
            const double size = norm(bracket(spinors_[i].u, spinors_[j].u));
            invariants_[leg | 1U << j] = j < 2 ? -sign * size : size;
        }
    }
    invariants_[beam_legs] = s;

    // A soft momentum must not come from subtracting hard ones.
    for (LegSet legs = 0; legs <= momenta_.all_legs; ++legs) {
        if (2 * static_cast<std::size_t>(std::popcount(legs)) > count) {
            momenta_.sum[legs] = -1.0 * momenta_.sum[momenta_.all_legs ^ legs];
        }
    }
}

bool Legs::is_singular() const {
    for (const LegSet quark : {quark_leg, antiquark_leg}) {
        for (LegSet other = 1; other < momenta_.all_legs; other <<= 1U) {
            if (other != quark && !std::isnormal(invariants_[quark | other])) {
                return true;
            }
        }
    }
    return false;
}

Emission::Emission(const Legs& legs, const Line& line, Helicity gluon_helicity, LegSet reference)
    : helicity(gluon_helicity),
      polarisation(ends(legs, helicity == right ? Line{reference, gluon_leg} : Line{gluon_leg, reference})),
      norm_factor(2 / std::abs(legs.invariants()[reference | gluon_leg])),
      from{ends(legs, line), ends(legs, line)},
      radiates{polarisation.u.leg != line.out, polarisation.v.leg != line.in} {
    from[out_end].u = propagate_bra(from[out_end].u * polarisation, legs, line.out, gluon_leg);
    from[in_end].v = Number(-1.0) * propagate_ket(polarisation * from[in_end].v, legs, line.in, gluon_leg);
}

}  // namespace ewjets::ew
