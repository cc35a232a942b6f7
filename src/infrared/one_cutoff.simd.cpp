#include <cmath>

#include "infrared/slicing.hpp"
#include "infrared/structure_function.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Eq. `eq:sliceff`, whose overall sign is misprinted, less the SingularFactor.
Vec OneCutoffSlicing::pair(const Vec& s_ij) const {
    const Vec log = xsimd::log(s_ij / (cuts_.y_min * s_));
    return log * (1.5 - log) + 1.5 - pi_squared / 2;
}

ChargeParts OneCutoffSlicing::photon(const ChargedEvent& event) const {
    ChargeParts parts;
    for_each_charged_pair(event.charged, parts, [&](Vec& part, double sign, const Vec& s_ij, std::size_t, std::size_t) {
        part += sign * pair(s_ij);
    });
    parts.beams += 2 * (pi_squared / 3 - 1.25 - 0.5);  // eq. `eq:onecutcoll`; the 1/2 has moved to the spin flips

    const double mass2 = square(regulators_.quark_mass);
    for (const Vec& limit : event.photon_limit) {  // eq. `ff_m`
        const VetoedRange range(limit);
        const Vec cone = range.splitting * (std::log(cuts_.y_min * s_ / mass2) - 1.0) + range.hard_log -
                         range.soft_log + range.spin_flip;
        parts.quarks -= cone + fragmentation_.bare(range, mass2);
    }
    return parts;
}

Vec OneCutoffSlicing::beam_kernel(const Vec& loss) const {
    return (xsimd::log(cuts_.y_min * s_ / square(electron_mass_) / loss) - 1.0) * splitting(loss);
}

Vec OneCutoffSlicing::gluon(const Point<Vec, 2>& charged) const {
    return 2.0 * pair(invariant(charged.out[0], charged.out[1]));
}

Mask OneCutoffSlicing::resolved(const Point<Vec, 2>& charged, const Momentum<Vec>& boson, bool photon) const {
    const Vec quarks = min(invariant(charged.out[0], boson), invariant(charged.out[1], boson));
    const Vec beams = min(charged.with_electron(boson), charged.with_positron(boson));
    return (photon ? min(quarks, beams) : quarks) > Vec(cuts_.y_min * s_);
}

ChargeParts OneCutoffSlicing::soft_excess(const Point<Vec, 2>& charged, const Momentum<Vec>& n) {
    const std::array<Vec, 4> along = {dot(charged.out[0], n), dot(charged.out[1], n), dot(charged.electron(), n),
                                      dot(charged.positron(), n)};
    const Vec nearest = min(min(along[0], along[1]), min(along[2], along[3]));
    ChargeParts parts;
    for_each_charged_pair(charged, parts, [&](Vec& part, double sign, const Vec& s_ij, std::size_t i, std::size_t j) {
        if (i < j) {
            part += 2 * sign * s_ij / (along[i] * along[j]) * xsimd::log(min(along[i], along[j]) / nearest);
        }
    });
    return parts;
}

}  // namespace ewjets::inline EWJETS_UNIT
