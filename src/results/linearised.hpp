#pragma once

#include <array>
#include <cstddef>

#include "results/result_data.hpp"

namespace ewjets {

/// A function of the coefficients of one bin and of the hadronic cross section, with its first derivatives.
/// Formulae written with it carry their errors along, correlations included.
struct Linearised {
    /// One more slope than there are coefficients: that for the user's NNLO coefficient.
    static constexpr std::size_t nnlo_index = 2 * coefficient_count;

    [[nodiscard]] static constexpr std::size_t index(Target target, Coefficient coefficient) {
        return (target == Target::bins ? coefficient_count : 0) + static_cast<std::size_t>(coefficient);
    }

    /// A constant.
    Linearised(double constant = 0) : value(constant) {}

    /// One of the variables.
    Linearised(double estimate, std::size_t variable) : value(estimate) { slopes[variable] = 1; }

    double value;
    std::array<double, nnlo_index + 1> slopes{};
};

[[nodiscard]] Linearised operator+(const Linearised& x, const Linearised& y);
[[nodiscard]] Linearised operator-(const Linearised& x, const Linearised& y);
[[nodiscard]] Linearised operator*(const Linearised& x, const Linearised& y);
[[nodiscard]] Linearised operator/(const Linearised& x, const Linearised& y);

}  // namespace ewjets
