#pragma once

#include <cmath>
#include <limits>

#include "amplitudes/electroweak_loop.hpp"

namespace ewjets::testing::electroweak {

inline ElectroweakPoint evaluate(const ElectroweakLoop& loop, const Point<double, 2>& point) { return loop.qq(point); }
inline ElectroweakPoint evaluate(const ElectroweakLoop& loop, const Point<double, 3>& point) { return loop.qqg(point); }

/// The largest |measure(flavour, electron, quark)|; infinite if one is not a number.
template <class Measure>
double largest(const Measure& measure) {
    double result = 0.0;
    for (const Flavour flavour : flavours) {
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                const double size = std::abs(measure(flavour, electron, quark));
                result = std::isnan(size) ? std::numeric_limits<double>::infinity() : std::fmax(result, size);
            }
        }
    }
    return result;
}

/// The largest difference of the finite parts, full or weak.
inline double distance(const ElectroweakPoint& a, const ElectroweakPoint& b) {
    return largest([&](Flavour f, Helicity e, Helicity q) {
        const ElectroweakCorrection& x = a.corrections[f][e][q];
        const ElectroweakCorrection& y = b.corrections[f][e][q];
        return std::hypot(x.full.finite - y.full.finite, x.weak - y.weak);
    });
}

}  // namespace ewjets::testing::electroweak
