#pragma once

#include <cmath>
#include <complex>

namespace ewjets::testing {

/// The integral over [0, 1] of f(x, 1 - x), which may have logarithms at both ends: the trapezoidal rule in
/// ln(x / (1 - x)). Its error falls like exp(-2 pi d / step), with d the distance to the nearest singularity.
template <class Function>
std::complex<double> integrate_unit_interval(const Function& f, double step) {
    const int steps = static_cast<int>(38.0 / step);
    std::complex<double> sum;
    for (int k = -steps; k <= steps; ++k) {
        const double x = 1.0 / (1.0 + std::exp(-k * step));
        const double rest = 1.0 / (1.0 + std::exp(k * step));
        sum += x * rest * f(x, rest);
    }
    return step * sum;
}

}  // namespace ewjets::testing
