#pragma once

#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>
#include <ostream>
#include <vector>

#include "loops/scalar_integrals.hpp"

namespace ewjets::testing {

using Number = std::complex<double>;

/// The arguments of a triangle or a box.
struct Arguments {
    std::vector<loops::Mass<double>> masses;
    std::array<std::array<double, 4>, 4> p{};
    double mu2 = 1000.0;

    void set(std::size_t i, std::size_t j, double value) { p[i][j] = p[j][i] = value; }

    /// Numbered from propagator `first`, forwards or backwards.
    [[nodiscard]] Arguments renumbered(std::size_t first, bool backwards) const {
        const std::size_t n = masses.size();
        const auto old = [&](std::size_t i) { return (first + (backwards ? n - i : i)) % n; };
        Arguments result = *this;
        for (std::size_t i = 0; i < n; ++i) {
            result.masses[i] = masses[old(i)];
            for (std::size_t j = 0; j < n; ++j) {
                result.p[i][j] = p[old(i)][old(j)];
            }
        }
        return result;
    }

    template <class Real>
    [[nodiscard]] Laurent<Number> integral() const {
        const auto m = [this](std::size_t i) { return loops::Mass<Real>(to_std(masses[i].squared), masses[i].kind); };
        const loops::Integral<Real> result =
            masses.size() == 3
                ? loops::c0<Real>(p[1][0], p[2][1], p[2][0], m(0), m(1), m(2), mu2)
                : loops::d0<Real>(p[1][0], p[2][1], p[3][2], p[3][0], p[2][0], p[3][1], m(0), m(1), m(2), m(3), mu2);
        return {to_std(result.pole2), to_std(result.pole1), to_std(result.finite)};
    }

    friend std::ostream& operator<<(std::ostream& out, const Arguments& arguments) {
        out.precision(17);
        for (std::size_t i = 0; i < arguments.masses.size(); ++i) {
            out << " m" << i << '=' << to_std(arguments.masses[i].squared);
            for (std::size_t j = 0; j < i; ++j) {
                out << " p" << i << j << '=' << arguments.p[i][j];
            }
        }
        return out;
    }
};

/// The summed distance of the three coefficients, relative to their summed size.
inline double distance(const Laurent<Number>& a, const Laurent<Number>& b) {
    return (std::abs(a.pole2 - b.pole2) + std::abs(a.pole1 - b.pole1) + std::abs(a.finite - b.finite)) /
           (std::abs(b.pole2) + std::abs(b.pole1) + std::abs(b.finite));
}

}  // namespace ewjets::testing
