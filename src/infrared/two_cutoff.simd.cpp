#include <cmath>

#include "infrared/slicing.hpp"
#include "infrared/structure_function.hpp"
#include "numerics/dilog.hpp"

namespace ewjets::inline EWJETS_UNIT {

double TwoCutoffSlicing::soft_energy() const { return 0.5 * cuts_.delta_soft * std::sqrt(s_); }

Vec TwoCutoffSlicing::cone_log(const Vec& energy, double mass) const {
    return xsimd::log(square(energy) * (2 * cuts_.delta_collinear / square(mass)));
}

ChargeParts TwoCutoffSlicing::soft_and_final(const Point<Vec, 2>& charged, double boson_mass) const {
    const std::array<Vec, 4> energy = {charged.out[0].e, charged.out[1].e, charged.electron_energy,
                                       charged.positron_energy};
    const std::array<double, 4> mass = {regulators_.quark_mass, regulators_.quark_mass, electron_mass_, electron_mass_};
    const double soft_log = std::log(2 * soft_energy() / boson_mass);

    // The soft formula of section 4.1.1 with |s_IJ| in the dilogarithm, split into the two orders of a pair.
    ChargeParts parts;
    for_each_charged_pair(charged, parts, [&](Vec& part, double sign, const Vec& s_ij, std::size_t i, std::size_t j) {
        const Vec boost_log = xsimd::log(square(energy[i]) * (4.0 / square(mass[i])));
        const Vec soft = 2 * soft_log * (xsimd::log(s_ij / square(mass[i])) - 1.0) +
                         boost_log * (1.0 - 0.5 * boost_log) - pi_squared / 3 -
                         dilog(1.0 - 4.0 * energy[i] * energy[j] / s_ij);
        part += sign * (soft - SingularFactor::massive(s_ij, mass[i], boson_mass));
    });
    for (std::size_t leg = 0; leg < 2; ++leg) {  // eq. `slicing_final`
        const Vec range = 1.5 + 2.0 * xsimd::log(soft_energy() / energy[leg]);
        parts.quarks += range * (1.0 - cone_log(energy[leg], mass[leg])) + 3.0 - 2 * pi_squared / 3;
    }
    return parts;
}

ChargeParts TwoCutoffSlicing::photon(const ChargedEvent& event) const {
    ChargeParts parts = soft_and_final(event.charged, regulators_.photon_mass);
    const Vec beam_log = cone_log(event.charged.electron_energy, electron_mass_) - 1.0;
    parts.beams -= 2 * (1.5 + 2 * std::log(cuts_.delta_soft)) * beam_log;  // what the plus distributions subtract

    for (std::size_t leg = 0; leg < 2; ++leg) {  // the part of the cone that eq. `cutint` lacks
        const VetoedRange range(event.photon_limit[leg]);
        const Vec cone = range.splitting * (cone_log(event.charged.out[leg].e, regulators_.quark_mass) - 1.0) +
                         2.0 * range.hard_log + range.spin_flip;
        parts.quarks -= cone + fragmentation_.bare(range, square(regulators_.quark_mass));
    }
    return parts;
}

/// Eq. `eq.:collin`, without its misprinted 1/z in the logarithm.
Vec TwoCutoffSlicing::beam_kernel(const Vec& loss) const {
    return (std::log(0.5 * s_ * cuts_.delta_collinear / square(electron_mass_)) - 1.0) * splitting(loss);
}

Vec TwoCutoffSlicing::gluon(const Point<Vec, 2>& charged) const {
    return soft_and_final(charged, regulators_.gluon_mass).quarks;
}

Mask TwoCutoffSlicing::resolved(const Point<Vec, 2>& charged, const Momentum<Vec>& boson, bool photon) const {
    const auto outside_cone = [&](const Momentum<Vec>& p) {
        return dot(p, boson) > cuts_.delta_collinear * p.e * boson.e;
    };
    const Mask from_quarks =
        boson.e > Vec(soft_energy()) && outside_cone(charged.out[0]) && outside_cone(charged.out[1]);
    return photon ? from_quarks && outside_cone(charged.electron()) && outside_cone(charged.positron()) : from_quarks;
}

}  // namespace ewjets::inline EWJETS_UNIT
