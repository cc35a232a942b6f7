#pragma once

#include <array>
#include <complex>
#include <cstddef>

namespace ewjets {

/// The terms weight Li2(1 - a/b) of one integral, with l = ln(a/b), laid out for a vector unit. Only the first
/// `size` entries of a column are set.
struct DilogBatch {
    using Column = std::array<double, 16>;

    alignas(64) Column weight, a_re, a_im, b_re, b_im, l_re, l_im;
    std::size_t size = 0;
};

/// B_2n / (2n + 1)! for n = 1, 2, ..., from the recurrence of the Bernoulli numbers that has no cancellation.
/// Li2(1 - exp(l)) = -l - l^2/4 - the sum of these times l^(2n + 1).
template <class Real, std::size_t Terms>
constexpr std::array<Real, Terms> bernoulli_coefficients() {
    std::array<Real, Terms> b{};  // first B_2n / (2n)!
    b[0] = Real(1.0) / 12.0;
    for (std::size_t n = 1; n < Terms; ++n) {
        for (std::size_t k = 0; k < n; ++k) {
            b[n] -= b[k] * b[n - 1 - k] / static_cast<double>(2 * n + 3);
        }
    }
    for (std::size_t n = 0; n < Terms; ++n) {
        b[n] /= static_cast<double>(2 * n + 3);
    }
    return b;
}

}  // namespace ewjets
