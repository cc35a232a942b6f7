#include "analysis/jets.hpp"

#include "kinematics/lorentz.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Keeps the direction of an unobserved particle finite. Its y is zero, and joining it changes nothing.
constexpr double tiny_length = 1e-150;

struct Jet {
    Momentum<Vec> p;
    Vec inverse_length;  ///< 1 / |p|
};

template <std::size_t N>
using Jets = std::array<Jet, N>;

/// The closest pair, as a flag on each of its two jets.
template <std::size_t N>
struct ClosestPair {
    Vec y;
    std::array<Mask, N> member;
};

Jet massless_jet(const Momentum<Vec>& p) { return {p, 1.0 / max(p.e, Vec(tiny_length))}; }

Jets<4> as_jets(const std::array<Momentum<Vec>, 4>& p) {
    return {massless_jet(p[0]), massless_jet(p[1]), massless_jet(p[2]), massless_jet(p[3])};
}

/// Eqs. `yijJ` and `yijD` for unit visible energy.
Vec distance(const Jet& i, const Jet& j, JetAlgorithm algorithm) {
    const Vec cos_angle = spatial_dot(i.p, j.p) * i.inverse_length * j.inverse_length;
    const Vec energies = algorithm == JetAlgorithm::durham ? square(min(i.p.e, j.p.e)) : i.p.e * j.p.e;
    return 2.0 * energies * (1.0 - cos_angle);
}

template <std::size_t N>
ClosestPair<N> closest_pair(const Jets<N>& jets, JetAlgorithm algorithm) {
    Vec smallest = distance(jets[0], jets[1], algorithm);
    Vec first(0.0);
    Vec second(1.0);
    for (std::size_t j = 2; j < N; ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            const Vec y = distance(jets[i], jets[j], algorithm);
            const Mask closer = y < smallest;
            smallest = min(y, smallest);
            first = select(closer, Vec(static_cast<double>(i)), first);
            second = select(closer, Vec(static_cast<double>(j)), second);
        }
    }
    ClosestPair<N> pair{smallest, {}};
    for (std::size_t i = 0; i < N; ++i) {
        const Vec index(static_cast<double>(i));
        pair.member[i] = first == index || second == index;
    }
    return pair;
}

Jet recombined(Momentum<Vec> sum, Recombination scheme) {
    const Vec length = max(sqrt(spatial_dot(sum, sum)), Vec(tiny_length));
    if (scheme == Recombination::e) {
        return {sum, 1.0 / length};
    }
    if (scheme == Recombination::e0) {
        const Vec stretch = sum.e / length;
        return massless_jet({sum.e, stretch * sum.x, stretch * sum.y, stretch * sum.z});
    }
    sum.e = length;
    return massless_jet(sum);
}

Jet choose_jet(const Mask& mask, const Jet& a, const Jet& b) {
    return {choose(mask, a.p, b.p), select(mask, a.inverse_length, b.inverse_length)};
}

/// The two jets outside the pair, in their order, and then the pair joined.
Jets<3> joined(const Jets<4>& jets, const ClosestPair<4>& pair, Recombination scheme) {
    const auto& in = pair.member;
    const Momentum<Vec> first = choose(in[0], jets[0].p, choose(in[1], jets[1].p, jets[2].p));
    const Momentum<Vec> second = choose(in[3], jets[3].p, choose(in[2], jets[2].p, jets[1].p));
    return {choose_jet(in[0], choose_jet(in[1], jets[2], jets[1]), jets[0]),
            choose_jet(in[3], choose_jet(in[2], jets[1], jets[2]), jets[3]), recombined(first + second, scheme)};
}

}  // namespace

JetScales jet_scales(const Observed<3>& event, const JetDefinition& definition) {
    const auto& [low, middle, high] = event.y_sorted;
    if (definition.algorithm == JetAlgorithm::jade) {
        return {Vec(0.0), low};
    }
    return {Vec(0.0), low * (low + middle) / (low + high)};  // times the ratio of the two smaller energies
}

JetScales jet_scales(const Observed<4>& event, const JetDefinition& definition) {
    const Jets<4> four = as_jets(event.rest);
    const ClosestPair<4> pair = closest_pair(four, definition.algorithm);
    const Jets<3> three = joined(four, pair, definition.recombination);
    Vec y23 = closest_pair(three, definition.algorithm).y;
    if (definition.recombination == Recombination::p0) {
        y23 /= square(three[0].p.e + three[1].p.e + three[2].p.e);
    }
    return {pair.y, y23};
}

Vec energy_of_last_jet(const std::array<Momentum<Vec>, 4>& particles, double y_cut) {
    const Jets<4> four = as_jets(particles);
    const ClosestPair<4> first = closest_pair(four, JetAlgorithm::durham);
    const Jets<3> three = joined(four, first, Recombination::e);
    const ClosestPair<3> second = closest_pair(three, JetAlgorithm::durham);

    // Among three jets the last particle is in the joined one, or else it is the middle one.
    const Vec among_three = select(first.member[3], three[2].p.e, three[1].p.e);
    const Mask joins_again = (first.member[3] && second.member[2]) || (!first.member[3] && second.member[1]);
    const Vec lone = select(second.member[0], select(second.member[1], three[2].p.e, three[1].p.e), three[0].p.e);
    const Vec among_two = select(joins_again, 1.0 - lone, lone);
    const Vec y12 = 4.0 * square(min(lone, 1.0 - lone));  // two jets are back to back

    const Vec cut(y_cut);
    const Vec below_three = select(y12 < cut, Vec(1.0), among_two);
    return select(first.y < cut, select(second.y < cut, below_three, among_three), particles[3].e);
}

}  // namespace ewjets::inline EWJETS_UNIT
