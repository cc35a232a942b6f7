#include <algorithm>

#include "analysis/jets.hpp"
#include "checks/probes.hpp"
#include "contributions/electroweak/real_emission.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The dipoles are off in proportion to the angle, while rounding grows as its inverse square.
constexpr double collinear_angle = 4e-6;
/// In units of the width of the Z, the smallest scale on which an amplitude varies with a photon's energy.
constexpr double soft_energy = 1e-7;
constexpr double limit_tolerance = 2e-3;

constexpr std::size_t limit_point_count = 256;
constexpr std::size_t most_limit_tries = 100'000;
/// A real event and its counter-events differ a little, so now and then a cut rightly passes between them.
constexpr std::size_t points_across_a_cut = 2;

enum class Boson { photon, gluon };
enum class Limit { soft, electron, positron, quark, antiquark };

/// The dipoles of the other boson are singular too, but their events have two jets and enter no histogram.
template <std::size_t BornPartons, std::size_t N>
Mask counts(const Observed<N>& event) {
    if constexpr (BornPartons == 2) {
        return event.passed;
    } else {
        return event.passed && jet_scales(event, {}).y23 > Vec(1e-7);
    }
}

template <std::size_t N>
struct DipoleSum final : CounterEventSink<N> {
    void take(CounterEvent<N>& event) override { sum += where(counts<N>(event.observed), event.value); }

    Vec sum = Vec(0.0);
};

/// The massless vector of unit energy in the direction of `p`.
Momentum<Vec> light_like(const Momentum<Vec>& p) {
    Momentum<Vec> unit = (1.0 / sqrt(spatial_dot(p, p))) * p;
    unit.e = Vec(1.0);
    return unit;
}

/// At collinear_angle from `p`, on the side of `side`.
Momentum<Vec> direction_near(const Momentum<Vec>& p, const Momentum<Vec>& side) {
    const Momentum<Vec> axis = light_like(p);
    return light_like(axis + Vec(collinear_angle) * light_like(side - spatial_dot(side, axis) * axis));
}

/// Adds a boson to a Born point, then boosts and scales all momenta back to those of the beams. This owes nothing
/// to the dipoles' mappings.
template <std::size_t N>
Point<Vec, N + 1> point_in_limit(const Collision& collision, Boson boson, Limit limit, ProbePoints& points) {
    Point<Vec, N> born = points.born<N>();
    const Angle polar = polar_angle(2.0 * points.uniform());
    const Angle turn = azimuth(points.uniform());
    const Momentum<Vec> anywhere{Vec(1.0), polar.sin * turn.cos, polar.sin * turn.sin, polar.cos};
    const Vec u = 0.02 + 0.96 * points.uniform();
    const Selection& cuts = collision.setup.selection;

    // Collinear photons reach a little beyond their cuts, where the dipoles must vanish with the real event.
    Momentum<Vec> k = Vec(soft_energy * std::min(collision.model.z_width, collision.sqrt_s)) * anywhere;
    if (limit == Limit::electron || limit == Limit::positron) {
        const Vec loss = u * std::min(1.2 * (1.0 - cuts.s_fraction_min), 1.0);
        const Momentum<Vec> beam = limit == Limit::electron ? born.electron() : born.positron();
        k = (beam.e * loss / (1.0 - loss)) * direction_near(beam, anywhere);
    } else if (limit != Limit::soft) {
        const Vec share = u * std::min(1.2 * cuts.photon_fraction_max, 1.0);
        Momentum<Vec>& parent = born.out[limit == Limit::quark ? quark_leg : antiquark_leg];
        k = (share * parent.e) * direction_near(parent, anywhere);
        parent = (1.0 - share) * parent;
    }

    Point<Vec, N + 1> point{born.electron_energy, born.positron_energy, {}};
    std::copy(born.out.begin(), born.out.end(), point.out.begin());
    point.out[N] = k;
    if (boson == Boson::gluon) {
        std::swap(point.out[gluon_leg], point.out[N]);
    }
    Momentum<Vec> total = k;
    for (const Momentum<Vec>& p : born.out) {
        total = total + p;
    }
    const Vec mass = sqrt(dot(total, total));
    const RestFrame frame(total, mass);
    for (Momentum<Vec>& p : point.out) {
        p = (collision.sqrt_s / mass) * frame.to_rest(p);
        p.e = sqrt(spatial_dot(p, p));
    }
    return point;
}

/// The real emission less its dipoles, each with its own selection, over the real emission.
template <std::size_t N>
double left_in_limit(const Collision& collision, Boson boson, Limit limit, Fault fault) {
    ProbePoints points(collision);
    Deviations left_over;
    std::size_t selected = 0;
    for (std::size_t tries = 0; selected < limit_point_count && tries < most_limit_tries; tries += lane_count) {
        const Point<Vec, N + 1> point = point_in_limit<N>(collision, boson, limit, points);
        const Mask passed = counts<N>(collision.selector.observe(point, Content::with_photon));
        const Vec real = real_emission(collision, point);
        DipoleSum<N> dipoles;
        subtraction_terms<N>(collision, point, dipoles);
        const Vec subtracted = (1.0 + error_of(Fault::dipoles, fault)) * dipoles.sum;
        left_over.add((where(passed, real) - subtracted) / real, passed || subtracted != Vec(0.0));
        selected += static_cast<std::size_t>(xsimd::hadd(where(passed, Vec(1.0))));
    }
    return left_over.largest(points_across_a_cut);
}

std::string limit_name(const std::string& process, Boson boson, Limit limit) {
    constexpr std::array partners = {"", "e-", "e+", "q", "qbar"};
    const std::string name = boson == Boson::photon ? "photon" : "gluon";
    return "dipoles of " + process + ": " +
           (limit == Limit::soft ? "soft " + name : name + " along " + partners[static_cast<std::size_t>(limit)]);
}

}  // namespace

Verdicts limit_verdicts(const Setup& setup, Fault fault) {
    Verdicts verdicts;
    const auto add = [&](const char* process, const auto& left, const Collision& collision, Boson boson, Limit limit) {
        verdicts.push_back({limit_name(process, boson, limit), left(collision, boson, limit, fault), limit_tolerance});
    };
    constexpr std::array limits = {Limit::soft, Limit::electron, Limit::positron, Limit::quark, Limit::antiquark};
    const Collision collision(setup);
    for (const Limit limit : limits) {
        add("q qbar gamma", left_in_limit<2>, collision, Boson::photon, limit);
    }
    for (const Limit limit : limits) {
        add("q qbar g gamma", left_in_limit<3>, collision, Boson::photon, limit);
    }

    // With the gluon unresolved, the photon must be a third jet. Only a veto with wide jets lets it pass as one.
    Setup wide_jets = setup;
    wide_jets.selection.photon_y_cut = std::max(setup.selection.photon_y_cut, 0.1);
    wide_jets.selection.photon_fraction_max = std::max(setup.selection.photon_fraction_max, 0.8);
    const Collision with_photon_jets(wide_jets);
    for (const Limit limit : {Limit::soft, Limit::quark, Limit::antiquark}) {
        add("q qbar g gamma", left_in_limit<3>, with_photon_jets, Boson::gluon, limit);
    }
    return verdicts;
}

}  // namespace ewjets::inline EWJETS_UNIT
