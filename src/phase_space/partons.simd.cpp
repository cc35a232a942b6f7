#include "phase_space/partons.hpp"

namespace ewjets::inline EWJETS_UNIT {

DalitzPoint sample_dalitz(const KneeMap& smaller, const Vec& u_smaller, const Vec& u_larger, std::size_t near,
                          bool soft_leg) {
    const Sample low = smaller(u_smaller);
    const Sample high =
        soft_leg ? log_uniform_at_both_ends(u_larger, low.value) : log_uniform(u_larger, low.value, 1.0 - low.value);
    DalitzPoint shape{};
    shape.y_without[1 - near] = low.value;
    shape.y_without[near] = high.value;
    shape.y_without[gluon_leg] = max(1.0 - low.value - high.value, Vec(0.0));
    shape.jacobian = low.jacobian * high.jacobian;
    return shape;
}

std::array<Momentum<Vec>, 2> two_partons(const Vec& mass, const Angle& polar) {
    const Vec energy = 0.5 * mass;
    const Vec x = energy * polar.sin;
    const Vec z = energy * polar.cos;
    return {{{energy, x, Vec(0.0), z}, {energy, -x, Vec(0.0), -z}}};
}

std::array<Momentum<Vec>, 3> three_partons(const Vec& mass, const DalitzPoint& shape, std::size_t axis,
                                           const Angle& polar, const Angle& twist) {
    // Each momentum is built from the invariants, not from the other two, so a soft one stays on its mass shell.
    const std::size_t j = (axis + 1) % 3;
    const std::size_t k = (axis + 2) % 3;
    const auto& y = shape.y_without;
    const Vec scale = mass / (y[j] + y[k]);
    const Vec transverse = scale * sqrt(y[0] * y[1] * y[2]);
    const Vec x_part = transverse * twist.cos;
    const Vec y_part = transverse * twist.sin;
    const auto energy = [&](std::size_t a, std::size_t b) { return 0.5 * mass * (y[a] + y[b]); };

    std::array<Momentum<Vec>, 3> partons;
    partons[axis] = rotated_about_y({energy(j, k), Vec(0.0), Vec(0.0), energy(j, k)}, polar);
    partons[j] = rotated_about_y({energy(axis, k), x_part, y_part, energy(axis, k) - scale * y[k]}, polar);
    partons[k] = rotated_about_y({energy(axis, j), -x_part, -y_part, energy(axis, j) - scale * y[j]}, polar);
    return partons;
}

}  // namespace ewjets::inline EWJETS_UNIT
