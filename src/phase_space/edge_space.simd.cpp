#include "phase_space/edge_space.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Splits a uniform number into a choice among `count` and a new uniform number.
std::pair<Vec, Vec> choice_and_rest(const Vec& u, double count) {
    const Vec choice = min(xsimd::floor(count * u), Vec(count - 1.0));
    return {choice, count * u - choice};
}

}  // namespace

template <std::size_t N>
WeightedPoint<N> EdgeSpace<N>::operator()(std::span<const Vec> u, const Vec& x) const {
    // The strip of |cos| within ln(1/x)/2 of the edge in rapidity, with a margin for rounding.
    const Vec lo = max((x - edge_) / (x + edge_) - 1e-12, Vec(0.0));
    const Vec hi = min((1.0 - edge_ * x) / (1.0 + edge_ * x) + 1e-12, Vec(1.0));
    const auto strip_density = [&](const Mask& inside) {
        return anywhere_ + where(inside, (1.0 - anywhere_) / (hi - lo));
    };
    const auto in_strip = [&](const Momentum<Vec>& p) { return abs(p.z) >= lo * p.e && abs(p.z) <= hi * p.e; };

    const auto [leg, u_angle] = choice_and_rest(u[N == 2 ? 0 : 2], N == 2 ? 1.0 : 3.0);
    const auto [backward, u_cosine] = choice_and_rest(u_angle, 2.0);
    const Mask ignores_edge = u_cosine < Vec(anywhere_);
    const Vec cosine =
        select(ignores_edge, u_cosine / anywhere_, lo + (hi - lo) * (u_cosine - anywhere_) / (1.0 - anywhere_));
    const Angle polar = polar_angle(1.0 - (1.0 - 2.0 * backward) * cosine);

    const Vec mass(sqrt_s_);
    WeightedPoint<N> result{{0.5 * mass, 0.5 * mass, {}}, Vec(0.0)};
    if constexpr (N == 2) {
        result.point.out = two_partons(mass, polar);
        result.weight = two_body_volume / strip_density(!ignores_edge || in_strip(result.point.out[0]));
    } else {
        // Any of the three legs may be the one at the edge: turn the labels, build the event, and turn them back.
        const Mask first = leg == Vec(0.0);
        const Mask second = leg == Vec(1.0);
        const DalitzPoint shape = sample_dalitz(smaller_y_, u[0], u[1], antiquark_leg);
        DalitzPoint turned = shape;
        for (std::size_t i = 0; i < 3; ++i) {
            const auto& y = shape.y_without;
            turned.y_without[i] = select(first, y[i], select(second, y[(i + 1) % 3], y[(i + 2) % 3]));
        }
        const auto p = three_partons(mass, turned, 0, polar, azimuth(u[3]));
        for (std::size_t i = 0; i < 3; ++i) {
            result.point.out[i] = choose(first, p[i], choose(second, p[(i + 2) % 3], p[(i + 1) % 3]));
        }
        const Vec densities = strip_density(!ignores_edge || in_strip(p[0])) + strip_density(in_strip(p[1])) +
                              strip_density(in_strip(p[2]));
        result.weight = 2.0 * three_body_volume(square(mass)) * shape.jacobian * 3.0 / densities;
    }
    return result;
}

template class EdgeSpace<2>;
template class EdgeSpace<3>;

}  // namespace ewjets::inline EWJETS_UNIT
