#include "phase_space/photon_channel.hpp"

#include "numerics/inlining.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Per unit of the energy fraction and of (1 - cos)/2.
Vec photon_volume(double sqrt_s, const Vec& fraction) { return square(sqrt_s / (4 * pi)) * fraction; }

/// For 1 - cos in one hemisphere. A hard photon comes mostly from the beams, and so favours small angles.
Map angle_to_beam(bool hard) { return hard ? Map::power(0.0, 1.0, 1.0, 0.1) : Map::flat(0.0, 1.0); }

/// Adds a photon in any direction to partons at rest, which recoil.
template <std::size_t N>
Point<Vec, N + 1> with_recoil(double sqrt_s, const Vec& fraction, const std::array<Momentum<Vec>, N>& partons,
                              const Angle& polar, const Angle& turn) {
    const Vec beam(0.5 * sqrt_s);
    const Vec energy = beam * fraction;
    const Vec transverse = energy * polar.sin;
    const Momentum<Vec> photon{energy, transverse * turn.cos, transverse * turn.sin, energy * polar.cos};
    const RestFrame frame({sqrt_s - energy, -photon.x, -photon.y, -photon.z}, sqrt_s * sqrt(1.0 - fraction));
    Point<Vec, N + 1> point{beam, beam, {}};
    for (std::size_t leg = 0; leg < N; ++leg) {
        point.out[leg] = frame.to_lab(partons[leg]);
    }
    point.out[N] = photon;
    return point;
}

/// Adds a photon along +z to partons at rest, which recoil, and then turns the whole event.
template <std::size_t N>
Point<Vec, N + 1> with_recoil_then_turned(double sqrt_s, const Vec& fraction,
                                          const std::array<Momentum<Vec>, N>& partons, const Vec& one_minus_cos,
                                          const Vec& u_turn) {
    const Vec beam(0.5 * sqrt_s);
    const Vec root = sqrt(1.0 - fraction);
    const BeamScaling recoil(root, 1.0 / root);
    const Angle polar = polar_angle(one_minus_cos);  // one hemisphere; the other is its image
    const Angle turn = azimuth(u_turn);
    Point<Vec, N + 1> point{beam, beam, {}};
    for (std::size_t leg = 0; leg < N; ++leg) {
        point.out[leg] = rotated_about_y(rotated_about_z(recoil(partons[leg]), turn), polar);
    }
    point.out[N] = rotated_about_y({beam * fraction, Vec(0.0), Vec(0.0), beam * fraction}, polar);
    return point;
}

/// Durham's y times s.
Vec durham_scale(const Momentum<Vec>& a, const Momentum<Vec>& b) {
    return invariant(a, b) * min(a.e, b.e) / max(a.e, b.e);
}

}  // namespace

template <std::size_t N>
PhotonChannel<N>::PhotonChannel(double sqrt_s, const PhotonWindow& window, Partner partner, const Reach& reach)
    : sqrt_s_(sqrt_s),
      window_(window),
      partner_(partner),
      to_beam_(angle_to_beam(window.hard)),
      separation_(Map::power(0.0, 1.0, reach.collinear_exponent, reach.angle_shift)),
      smaller_y_(smaller_y_map(0.0, reach.collinear_exponent, reach.invariant_shift)) {}

template <std::size_t N>
EWJETS_FLATTEN WeightedPoint<N + 1> PhotonChannel<N>::operator()(std::span<const Vec> u) const {
    // The variables that matter most come first, where the Sobol points are best.
    constexpr std::size_t first = N == 2 ? 0 : 2;
    const Sample fraction = window_.fraction(u[first]);
    const Sample separation = separation_(u[first + 1]);
    const Vec& u_polar = u[first + 2];
    const Vec& u_turn = u[first + 3];

    const Vec mass = sqrt_s_ * sqrt(1.0 - fraction.value);
    const Angle to_partner = polar_angle(2.0 * separation.value);
    const bool along_beam = partner_ == Partner::electron;
    const Angle quark_angle = along_beam ? polar_angle(2.0 * u_polar) : to_partner;
    Vec weight = 2.0 * photon_volume(sqrt_s_, fraction.value) * fraction.jacobian * separation.jacobian;

    std::array<Momentum<Vec>, N> partons;
    if constexpr (N == 2) {
        partons = two_partons(mass, quark_angle);
        weight *= two_body_volume;
    } else {
        const std::size_t near = partner_ == Partner::quark_and_gluon ? quark_leg : antiquark_leg;
        const bool soft_quark = window_.hard && near == quark_leg;  // it lets the photon pass the veto
        const DalitzPoint shape = sample_dalitz(smaller_y_, u[0], u[1], near, soft_quark);
        partons = three_partons(mass, shape, quark_leg, quark_angle, azimuth(u[6]));
        weight *= (along_beam ? 2.0 : 1.0) * three_body_volume(square(mass)) * shape.jacobian;
    }
    const Sample to_beam = along_beam ? Sample{u_polar, Vec(1.0)} : to_beam_(u_polar);
    const Point<Vec, N + 1> point =
        along_beam ? with_recoil(sqrt_s_, fraction.value, partons, to_partner, azimuth(u_turn))
                   : with_recoil_then_turned(sqrt_s_, fraction.value, partons, to_beam.value, u_turn);
    return {point, weight * to_beam.jacobian * share(point)};
}

/// Each charged particle's share falls with its invariant with the photon.
template <std::size_t N>
Vec PhotonChannel<N>::share(const Point<Vec, N + 1>& point) const {
    const Momentum<Vec>& photon = point.out[N];
    const Vec quark = invariant(point.out[quark_leg], photon);
    const Vec antiquark = invariant(point.out[antiquark_leg], photon);
    if (window_.hard) {
        return square(antiquark) / (square(quark) + square(antiquark));
    }
    const Vec electron = point.with_electron(photon);
    const Vec positron = point.with_positron(photon);
    const Vec own = partner_ == Partner::electron ? positron * quark * antiquark : antiquark * electron * positron;
    return own / ((electron + positron) * quark * antiquark + (quark + antiquark) * electron * positron);
}

template class PhotonChannel<2>;
template class PhotonChannel<3>;

std::vector<Partner> partners_in(const PhotonWindow& window, std::size_t partons) {
    std::vector<Partner> partners;
    partners.push_back(Partner::quark);
    if (partons == 3) {
        partners.push_back(Partner::quark_and_gluon);
    }
    if (!window.hard) {
        partners.push_back(Partner::electron);
    }
    return partners;
}

std::string name_of(Partner partner) {
    return partner == Partner::electron ? "beam" : partner == Partner::quark ? "quark" : "quark and gluon";
}

// The margins allow for a lost parton, which moves the frame in which the veto works.
PhotonGluonJet::PhotonGluonJet(double sqrt_s, const Selection& cuts)
    : sqrt_s_(sqrt_s),
      to_beam_(angle_to_beam(true)),
      y_max_(1.25 * cuts.photon_y_cut),
      energy_ratio_min_(0.8 * (1.0 - cuts.photon_fraction_max) / cuts.photon_fraction_max) {}

Mask PhotonGluonJet::contains(const Point<Vec, 4>& point) const {
    const auto& [quark, antiquark, gluon, photon] = point.out;
    const Vec others = min(min(durham_scale(quark, photon), durham_scale(antiquark, photon)),
                           min(durham_scale(quark, gluon), durham_scale(antiquark, gluon)));
    return gluon.e > energy_ratio_min_ * photon.e &&
           durham_scale(gluon, photon) < min(others, Vec(y_max_ * square(sqrt_s_)));
}

WeightedPoint<4> PhotonGluonJet::operator()(const PhotonWindow& window, std::span<const Vec> u) const {
    const Sample fraction = window.fraction(u[2]);
    const Vec xi = fraction.value;
    const Vec rest = 1.0 - xi;

    // The gluon's energy fraction and (1 - cos)/2 to the photon, in the beams' frame.
    const Vec energy_min = energy_ratio_min_ * xi;
    const Vec energy_max = min(rest + y_max_ * max(xi / rest, 1.0 / xi), Vec(1.0));
    const Sample energy = log_uniform(u[0], energy_min, energy_max);
    const Vec separation_max = min(y_max_ / square(min(energy.value, xi)), Vec(1.0));
    const Vec separation = separation_max * u[3];

    // The same in the partons' frame.
    const Vec doppler = (1.0 - xi * separation) / rest;
    const Vec x_gluon = energy.value * doppler;
    const Vec split = 0.5 * square(u[1]);  // up to 1/2; the other half is the image
    const Mask physical = energy_min < energy_max && x_gluon < Vec(1.0);
    const Vec x = select(physical, x_gluon, Vec(0.5));
    const DalitzPoint shape{{x * split, x * (1.0 - split), 1.0 - x},
                            2.0 * u[1] * energy.value * energy.jacobian * separation_max / rest};

    const Vec mass = sqrt_s_ * sqrt(rest);
    const auto partons = three_partons(mass, shape, gluon_leg, polar_angle(2.0 * separation / doppler), azimuth(u[6]));
    const Vec weight =
        photon_volume(sqrt_s_, xi) * fraction.jacobian * three_body_volume(square(mass)) * shape.jacobian;
    const Sample to_beam = to_beam_(u[4]);
    return {with_recoil_then_turned(sqrt_s_, xi, partons, to_beam.value, u[5]),
            where(physical, weight * to_beam.jacobian)};
}

}  // namespace ewjets::inline EWJETS_UNIT
