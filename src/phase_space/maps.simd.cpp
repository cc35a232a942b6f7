#include "phase_space/maps.hpp"

#include <cmath>

namespace ewjets::inline EWJETS_UNIT {

Sample log_uniform(const Vec& u, const Vec& lo, const Vec& hi) {
    const Vec range = xsimd::log(hi / lo);
    const Vec value = lo * xsimd::exp(u * range);
    return {value, value * range};
}

Sample log_uniform_at_both_ends(const Vec& u, const Vec& margin) {
    const Vec lowest_odds = margin / (1.0 - margin);
    const Sample odds = log_uniform(u, lowest_odds, 1.0 / lowest_odds);
    const Vec rest = 1.0 / (1.0 + odds.value);
    return {odds.value * rest, odds.jacobian * square(rest)};
}

Map Map::flat(double lo, double hi) { return {Shape::flat, lo, hi, 0.0, 0.0}; }

Map Map::power(double lo, double hi, double exponent, double shift) {
    if (exponent >= 1.0) {
        return {Shape::logarithmic, std::log(lo + shift), std::log(hi + shift), -shift, 0.0};
    }
    const double root = 1.0 - exponent;
    return {Shape::power, std::pow(lo + shift, root), std::pow(hi + shift, root), -shift, 1.0 / root};
}

Map Map::resonance(double lo, double hi, double peak, double width) {
    return {Shape::resonance, std::atan((lo - peak) / width), std::atan((hi - peak) / width), peak, width};
}

Sample Map::operator()(const Vec& u) const {
    const Vec r = start_ + range_ * u;
    switch (shape_) {
        case Shape::power: {
            const Vec slope = xsimd::exp((parameter_ - 1.0) * xsimd::log(r));
            return {origin_ + slope * r, range_ * parameter_ * slope};
        }
        case Shape::logarithmic: {
            const Vec value = xsimd::exp(r);
            return {origin_ + value, range_ * value};
        }
        case Shape::resonance: {
            const auto [sin, cos] = xsimd::sincos(r);
            const Vec tangent = sin / cos;
            return {origin_ + parameter_ * tangent, range_ * parameter_ * (1.0 + square(tangent))};
        }
        case Shape::flat:
            break;
    }
    return {r, Vec(range_)};
}

KneeMap::KneeMap(double lo, double knee, double hi, double exponent, double shift)
    : below_(Map::power(lo, knee, exponent, shift)), knee_(knee), hi_(hi) {
    const double slope = lane(below_(Vec(1.0)).jacobian, 0);
    share_below_ = slope / (slope + hi - knee);  // makes the density continuous
}

Sample KneeMap::operator()(const Vec& u) const {
    const Mask low = u < Vec(share_below_);
    const Sample below = below_(min(u / share_below_, Vec(1.0)));
    const double slope = (hi_ - knee_) / (1.0 - share_below_);
    return {select(low, below.value, knee_ + slope * (u - share_below_)),
            select(low, below.jacobian / share_below_, Vec(slope))};
}

}  // namespace ewjets::inline EWJETS_UNIT
