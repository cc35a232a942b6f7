#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ewjets/setup.hpp"

/// The ways in which publications put one observable y on an x axis.
namespace ewjets {

enum class Axis { plain, one_minus, sqrt, ln, minus_ln, log10, moments, sqrt_moments };

/// The names that users type, in the order of the enumeration.
[[nodiscard]] std::vector<std::string> axis_names();

struct Spelling {
    Observable observable = Observable::one_minus_thrust;
    Axis axis = Axis::plain;
    JetAlgorithm algorithm = JetAlgorithm::durham;

    [[nodiscard]] bool is_moments() const { return axis == Axis::moments || axis == Axis::sqrt_moments; }
    [[nodiscard]] bool is_rate() const;
    [[nodiscard]] bool is_density() const { return !is_moments() && !is_rate(); }

    /// Our observable, y_cut or power at x. Rounded, so that 1 - 0.99 is 0.01.
    [[nodiscard]] double to_ours(double x) const;

    /// Whether the histogram holds the same observable in the same form.
    [[nodiscard]] bool fits(const Histogram& histogram) const;
};

[[nodiscard]] Spelling spelling_of(const Histogram& histogram);

/// One energy, or the range over which a measurement was averaged; GeV.
struct EnergyRange {
    double lo = 0;
    double hi = 0;

    /// Within half a per cent, so that 91.2 GeV is the Z pole but 197 GeV is not 200 GeV.
    [[nodiscard]] bool holds(double sqrt_s) const { return sqrt_s > 0.995 * lo && sqrt_s < 1.005 * hi; }
    [[nodiscard]] std::string text() const;
};

}  // namespace ewjets
