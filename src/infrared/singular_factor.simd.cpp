#include "infrared/singular_factor.hpp"

namespace ewjets::inline EWJETS_UNIT {

SingularFactor::SingularFactor(const Regulators& regulators, double electron_mass, double s)
    : regulators_(regulators),
      electron_mass_(electron_mass),
      mu2_(regulators.ir_scale ? square(*regulators.ir_scale) : s) {}

Laurent<Vec> SingularFactor::dimensional(const Vec& s_ij) const {
    const Vec log = xsimd::log(mu2_ / s_ij);
    return {Vec(1.0), 1.5 + log, log * (0.5 * log + 1.5) + 2.0 + pi_squared / 6};
}

Vec SingularFactor::massive(const Vec& s_ij, double emitter_mass, double boson_mass) {
    const Vec collinear = xsimd::log(square(emitter_mass) / s_ij);
    const Vec soft = xsimd::log(square(boson_mass) / s_ij);
    return soft * (collinear + 1.0) + 0.5 * collinear * (1.0 - collinear);
}

ChargeParts SingularFactor::photonic(const Point<Vec, 2>& charged) const {
    ChargeParts parts;
    for_each_charged_pair(charged, parts, [&](Vec& part, double sign, const Vec& s_ij, std::size_t i, std::size_t) {
        const double mass = i < 2 ? regulators_.quark_mass : electron_mass_;
        part += sign * (regulators_.scheme == Regularisation::mass ? massive(s_ij, mass, regulators_.photon_mass)
                                                                   : dimensional(s_ij).finite);
    });
    return parts;
}

}  // namespace ewjets::inline EWJETS_UNIT
