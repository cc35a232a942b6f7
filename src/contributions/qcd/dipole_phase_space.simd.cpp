#include "contributions/qcd/dipole_phase_space.hpp"

#include "phase_space/partons.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Axes whose third one is the emitter's direction, as momenta without energy.
struct EmitterAxes {
    Momentum<Vec> first;
    Momentum<Vec> second;
    Momentum<Vec> third;
};

EmitterAxes emitter_axes(const Vec& u_polar, const Angle& twist) {
    const Angle polar = polar_angle(2.0 * u_polar);
    const Vec zero(0.0);
    return {rotated_about_y({zero, twist.cos, twist.sin, zero}, polar),
            rotated_about_y({zero, -twist.sin, twist.cos, zero}, polar),
            {zero, polar.sin, zero, polar.cos}};
}

Momentum<Vec> light_like(const Vec& energy, const Momentum<Vec>& spatial) {
    return {energy, spatial.x, spatial.y, spatial.z};
}

/// Points of equal thrust form a triangle. `u_around` runs along its sides, with the logarithm of the ratio of the
/// two larger invariants as the measure. The cube root of 3 (1 - T) is uniform from `first_root` to 1.
DalitzPoint dalitz_by_thrust(double first_root, const Vec& u_thrust, const Vec& u_around) {
    const Vec root = first_root + (1.0 - first_root) * u_thrust;
    const Vec smallest = root * square(root) * (1.0 / 3);

    const Vec side = min(floor(3.0 * u_around), Vec(2.0));
    const Vec range = xsimd::log(1.0 / smallest - 2.0);
    const Vec ratio = xsimd::exp(range * (2.0 * (3.0 * u_around - side) - 1.0));
    const Vec falling_share = 1.0 / (1.0 + ratio);
    const Vec falling = (1.0 - smallest) * falling_share;
    const Vec rising = ratio * falling;

    const auto by_side = [&](const Vec& first, const Vec& second, const Vec& third) {
        return select(side == Vec(0.0), first, select(side == Vec(1.0), second, third));
    };
    return {
        {by_side(rising, falling, smallest), by_side(smallest, rising, falling), by_side(falling, smallest, rising)},
        6 * (1.0 - first_root) * square(root) * range * rising * falling_share};
}

}  // namespace

// |cos theta| = edge + width sinh(t), with t uniform.
Sample polar_coordinate_near(double edge, const Vec& width, const Vec& u) {
    const auto exp_of_asinh = [](const Vec& x) { return x + sqrt(1.0 + square(x)); };
    const Vec inverse_width = 1.0 / width;
    const Vec outer = exp_of_asinh((1.0 - edge) * inverse_width);
    const Vec range = xsimd::log(outer * exp_of_asinh(edge * inverse_width));
    const Vec growth = outer * xsimd::exp(-2.0 * range * min(u, 1.0 - u));
    const Vec decay = 1.0 / growth;
    const Vec from_beam = max(0.5 * (1.0 - edge) - 0.25 * width * (growth - decay), Vec(0.0));
    return {select(u < Vec(0.5), from_beam, 1.0 - from_beam), 0.5 * range * width * (growth + decay)};
}

DipoleBorn<2> two_parton_dipole(double sqrt_s, const Vec& u) {
    const Vec energy(sqrt_s / 2);
    const EmitterAxes axes = emitter_axes(u, {Vec(1.0), Vec(0.0)});
    const Momentum<Vec> quark = light_like(energy, energy * axes.third);
    const Momentum<Vec> antiquark = light_like(energy, -energy * axes.third);
    return {{energy, energy, {quark, antiquark}},
            {quark, antiquark, axes.first, axes.second, Vec(square(sqrt_s))},
            Vec(two_body_volume)};
}

DipoleBorn<3> ThreePartonDipoles::operator()(std::span<const Vec, 4> u) const {
    const auto [y, area] = dalitz_by_thrust(first_root_, u[0], u[1]);
    const Vec& y_dipole = y[legs_.other()];
    const Vec& y_emitter_other = y[legs_.spectator];
    const Vec& y_spectator_other = y[legs_.emitter];
    const EmitterAxes axes = emitter_axes(u[2], azimuth(u[3]));

    // All components come from the invariants, not from momentum conservation, so a soft parton stays on its shell.
    const Vec beam(sqrt_s_ / 2);
    const Vec x_emitter = y_dipole + y_emitter_other;
    const Vec root = sqrt(y_dipole * y_emitter_other * y_spectator_other);
    const Vec scale = sqrt_s_ / x_emitter;
    const auto parton = [&](const Vec& y_with_emitter, const Vec& across) {
        const Vec energy = beam * (y_with_emitter + y_spectator_other);
        return light_like(energy, across * axes.first + (energy - scale * y_with_emitter) * axes.third);
    };
    const Momentum<Vec> direction = light_like(Vec(1.0), axes.third);

    DipoleBorn<3> born;
    born.frame = {(beam * x_emitter) * direction, parton(y_dipole, scale * root),
                  axes.first + (root / y_dipole) * direction, axes.second, square(sqrt_s_) * y_dipole};
    born.point.electron_energy = born.point.positron_energy = beam;
    born.point.out[legs_.emitter] = born.frame.emitter;
    born.point.out[legs_.spectator] = born.frame.spectator;
    born.point.out[legs_.other()] = parton(y_emitter_other, -scale * root);
    born.weight = three_body_volume(Vec(square(sqrt_s_))) * area;
    return born;
}

Splitting split(const DipoleFrame& frame, std::span<const Vec, 3> u) {
    Splitting s;
    s.y = splitting_y(u[0]);
    const Vec range = -xsimd::log(s.y);
    const Vec growth = xsimd::expm1(range * u[1]);  // softness_of_j() is y (1 + growth)
    const Vec one_minus_y = 1.0 - s.y;
    s.one_minus_z = min(s.y * growth / one_minus_y, Vec(1.0));
    s.z = 1.0 - s.one_minus_z;
    s.weight = 4 / (16 * pi_squared) * frame.mass2 * u[0] * square(u[0]) * range * s.y * (1.0 + growth);

    const Angle angle = azimuth(u[2]);
    s.transverse = angle.cos * frame.in_plane + angle.sin * frame.normal;
    const Momentum<Vec> kick = sqrt(s.z * s.one_minus_z * s.y * frame.mass2) * s.transverse;
    s.i = s.z * frame.emitter + (s.y * s.one_minus_z) * frame.spectator + kick;
    s.j = s.one_minus_z * frame.emitter + (s.y * s.z) * frame.spectator - kick;
    s.k = one_minus_y * frame.spectator;
    return s;
}

}  // namespace ewjets::inline EWJETS_UNIT
