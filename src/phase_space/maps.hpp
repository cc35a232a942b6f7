#pragma once

#include "numerics/vec.hpp"

/// Maps from a uniform number u in (0, 1) to a variable that is dense where the integrand peaks.
namespace ewjets::inline EWJETS_UNIT {

struct Sample {
    Vec value;
    Vec jacobian;
};

/// Density 1/y.
[[nodiscard]] Sample log_uniform(const Vec& u, const Vec& lo, const Vec& hi);

/// Density 1/(y (1 - y)) between `margin` and 1 - `margin`.
[[nodiscard]] Sample log_uniform_at_both_ends(const Vec& u, const Vec& margin);

class Map {
  public:
    [[nodiscard]] static Map flat(double lo, double hi);

    /// Density (y + shift)^-exponent, for an exponent up to 1.
    [[nodiscard]] static Map power(double lo, double hi, double exponent, double shift = 0.0);

    /// Density 1/((y - peak)^2 + width^2).
    [[nodiscard]] static Map resonance(double lo, double hi, double peak, double width);

    [[nodiscard]] Sample operator()(const Vec& u) const;

  private:
    enum class Shape { flat, power, logarithmic, resonance };

    /// y = origin + f(start + u (end - start)), where the shape and the parameter define f.
    Map(Shape shape, double start, double end, double origin, double parameter)
        : shape_(shape), start_(start), range_(end - start), origin_(origin), parameter_(parameter) {}

    Shape shape_;
    double start_;
    double range_;
    double origin_;
    double parameter_;
};

/// Map::power up to a knee and flat from there on. The outer bins of a histogram hold little of the cross section,
/// but are to be as precise as the others.
class KneeMap {
  public:
    KneeMap(double lo, double knee, double hi, double exponent, double shift);

    [[nodiscard]] Sample operator()(const Vec& u) const;

  private:
    Map below_;
    double knee_;
    double hi_;
    double share_below_;
};

}  // namespace ewjets::inline EWJETS_UNIT
