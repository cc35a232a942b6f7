#include "contributions/electroweak/virtual_correction.hpp"

#include <cmath>
#include <limits>

#include "contributions/electroweak/born_event.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// In units of alpha/(2 pi), so this is 1e-7 of the Born term.
constexpr LoopOptions loop_options(SpoiledTerm spoiled) {
    return {.poles = false, .tolerance = 1e-4, .spoiled = spoiled};
}

template <std::size_t N>
ElectroweakPoint loop_in_lane(const ElectroweakLoop& loop, const Point<Vec, N>& point, std::size_t index) {
    Point<double, N> one{lane(point.electron_energy, index), lane(point.positron_energy, index), {}};
    for (std::size_t leg = 0; leg < N; ++leg) {
        one.out[leg] = lane(point.out[leg], index);
    }
    if constexpr (N == 2) {
        return loop.qq(one);
    } else {
        return loop.qqg(one);
    }
}

}  // namespace

VirtualCorrection::VirtualCorrection(SharedCollision collision, SpoiledTerm spoiled)
    : collision_(std::move(collision)),
      loop_(collision_->model, collision_->sqrt_s, collision_->setup.regulators, loop_options(spoiled)),
      singular_(collision_->setup.regulators, collision_->model.inputs.electron_mass, collision_->s) {
    const Vec mass(collision_->sqrt_s);
    for (std::size_t first = 0; first < node_count; first += lane_count) {
        Vec phases(0.0);
        for (std::size_t index = 0; index < lane_count; ++index) {
            set_lane(phases, index, pi * (static_cast<double>(first + index) + 0.5) / node_count);
        }
        const Angle polar = polar_angle(1.0 - collision_->setup.selection.cos_theta_max * xsimd::cos(phases));
        std::size_t rescued = 0;
        const LoopValue values = exact<2>({0.5 * mass, 0.5 * mass, two_partons(mass, polar)}, Mask(true), rescued);
        const Mask usable = xsimd::isfinite(values.weak + values.photonic);  // a poorer estimate only costs time
        for (std::size_t order = 0; order < node_count; ++order) {
            const Vec basis = (order == 0 ? 1.0 : 2.0) / node_count * xsimd::cos(static_cast<double>(order) * phases);
            weak_series_[order] += xsimd::hadd(where(usable, basis * values.weak));
            photonic_series_[order] += xsimd::hadd(where(usable, basis * values.photonic));
        }
    }
}

template <std::size_t N>
LoopValue VirtualCorrection::exact(const Point<Vec, N>& point, const Mask& wanted, std::size_t& rescued) const {
    const ChargeParts singular = singular_.photonic(charged_legs(point));
    LoopValue values;
    for (std::size_t index = 0; index < lane_count; ++index) {
        if (!lane(wanted, index)) {
            continue;
        }
        const ElectroweakPoint result = loop_in_lane(loop_, point, index);
        rescued += result.accuracy == LoopAccuracy::rescued ? 1 : 0;
        double weak = result.accuracy == LoopAccuracy::lost ? std::numeric_limits<double>::quiet_NaN() : 0.0;
        double full = weak;
        for (const Flavour flavour : flavours) {
            const double universal = lane(singular.for_charge(quark_types[flavour].charge), index);
            for (const Helicity electron : helicities) {
                for (const ElectroweakCorrection& state : result.corrections[flavour][electron]) {
                    const double tree =
                        flavour_multiplicity[flavour] * collision_->helicity_weight[electron] * state.tree;
                    weak += tree * state.weak;
                    full += tree * (state.full.finite + universal);
                }
            }
        }
        set_lane(values.weak, index, weak);
        set_lane(values.photonic, index, full - weak);
    }
    return values;
}

template LoopValue VirtualCorrection::exact(const Point<Vec, 2>&, const Mask&, std::size_t&) const;
template LoopValue VirtualCorrection::exact(const Point<Vec, 3>&, const Mask&, std::size_t&) const;

LoopValue VirtualCorrection::at_angle(const Vec& cosine, bool symmetrised) const {
    // Clenshaw's recurrence. The even orders alone are a series in T_2(x).
    const Vec scaled = xsimd::clip(cosine / collision_->setup.selection.cos_theta_max, Vec(-1.0), Vec(1.0));
    const Vec x = symmetrised ? 2.0 * square(scaled) - 1.0 : scaled;
    const std::size_t step = symmetrised ? 2 : 1;
    const auto sum = [&](const std::array<double, node_count>& series) {
        Vec current(0.0);
        Vec previous(0.0);
        for (std::size_t order = node_count - step; order > 0; order -= step) {
            previous = std::exchange(current, 2.0 * x * current - previous + series[order]);
        }
        return x * current - previous + series[0];
    };
    return {sum(weak_series_), sum(photonic_series_)};
}

LoopValue VirtualCorrection::estimate(const Point<Vec, 2>& point, bool symmetrised) const {
    return at_angle(point.out[quark_leg].z / point.out[quark_leg].e, symmetrised);
}

LoopValue VirtualCorrection::estimate(const Point<Vec, 3>& point, bool symmetrised) const {
    const auto& [quark, antiquark, gluon] = point.out;
    const Vec factor = 8 * c_f / (invariant(quark, gluon) * invariant(antiquark, gluon));
    const LoopValue first = at_angle(quark.z / quark.e, symmetrised);
    const LoopValue second = at_angle(-antiquark.z / antiquark.e, symmetrised);
    return {factor * (square(quark.e) * first.weak + square(antiquark.e) * second.weak),
            factor * (square(quark.e) * first.photonic + square(antiquark.e) * second.photonic)};
}

}  // namespace ewjets::inline EWJETS_UNIT
