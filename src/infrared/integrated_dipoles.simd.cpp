#include "infrared/integrated_dipoles.hpp"

#include <cmath>

#include "infrared/structure_function.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// G - L for an emitter and a spectator on the same line; a beam's spin flip is counted apart.
constexpr double same_line_endpoint = 1.5 - pi_squared / 3;

/// The sum over the beams of w_ai ln(s_ai) / Q_q.
Vec signed_logarithm(const Point<Vec, 2>& charged, std::size_t leg) {
    const Momentum<Vec>& p = charged.out[leg];
    return charge_sign(Beam::positron, leg) * xsimd::log(charged.with_positron(p) / charged.with_electron(p));
}

/// Eq. `eq:Gijbarint`: the part of the final-final dipole that the veto removes.
Vec vetoed_dipole(const VetoedRange& range, const Vec& s_ij, double quark_mass2) {
    const Vec polynomial_log = -range.soft_log - square(range.log_limit);
    return range.splitting * (xsimd::log(s_ij / quark_mass2) - 1.0) + range.hard_log + polynomial_log + range.spin_flip;
}

}  // namespace

IntegratedDipoles::IntegratedDipoles(const Setup& setup, double s)
    : fragmentation_(setup, s),
      quark_mass2_(square(setup.regulators.quark_mass)),
      electron_log_(std::log(s / square(setup.model.electron_mass)) - 1.0) {}

ChargeParts IntegratedDipoles::photon(const ChargedEvent& event) const {
    const Vec s_34 = invariant(event.charged.out[0], event.charged.out[1]);
    ChargeParts parts{Vec(2 * same_line_endpoint), Vec(2 * same_line_endpoint), Vec(0.0)};
    for (std::size_t leg = 0; leg < 2; ++leg) {
        const VetoedRange range(event.photon_limit[leg]);
        parts.quarks -= vetoed_dipole(range, s_34, quark_mass2_) + fragmentation_.bare(range, quark_mass2_);
        parts.mixed -= range.splitting * signed_logarithm(event.charged, leg);
    }
    return parts;
}

Vec IntegratedDipoles::beam_kernel(const Vec& loss) const { return electron_log_ * splitting(loss); }

Vec IntegratedDipoles::mixed_kernel(const ChargedEvent& event, Beam beam, const Vec& loss) const {
    const auto& [quark, antiquark] = event.charged.out;
    const Vec logarithm = xsimd::log(with_beam(event.charged, beam, quark) / with_beam(event.charged, beam, antiquark));

    // Eq. `eq:giaint`, for the quark less the antiquark.
    const auto& [first, second] = event.photon_limit;
    const Vec polynomials = 0.5 * ((1.0 - second) * (3.0 - second) - (1.0 - first) * (3.0 - first));
    const Vec vetoed = (polynomials + 2.0 * xsimd::log((loss + second) / (loss + first))) / loss;
    return charge_sign(beam, 0) * (splitting(loss) * logarithm - vetoed);
}

Vec IntegratedDipoles::mixed_logarithm(const ChargedEvent& event) const {
    return signed_logarithm(event.charged, 0) + signed_logarithm(event.charged, 1);
}

Vec IntegratedDipoles::gluon(const Point<Vec, 2>& /*charged*/) const { return Vec::broadcast(2 * same_line_endpoint); }

}  // namespace ewjets::inline EWJETS_UNIT
