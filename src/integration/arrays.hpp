#pragma once

#include <cstddef>
#include <span>

/// The inner loops of planning, which no thread shares. They go by fours, a form that compilers vectorise at -O2.
namespace ewjets {

template <class Addend>
inline void add_to_each(double* __restrict sums, std::size_t size, const Addend& addend) {
    std::size_t i = 0;
    for (; i + 4 <= size; i += 4) {
        const double first = addend(i);
        const double second = addend(i + 1);
        const double third = addend(i + 2);
        const double fourth = addend(i + 3);
        sums[i] += first;
        sums[i + 1] += second;
        sums[i + 2] += third;
        sums[i + 3] += fourth;
    }
    for (; i < size; ++i) {
        sums[i] += addend(i);
    }
}

inline void add_scaled(std::span<double> sums, double factor, const double* values) {
    add_to_each(sums.data(), sums.size(), [=](std::size_t i) { return factor * values[i]; });
}

inline void add_products(std::span<double> sums, const double* x, const double* y) {
    add_to_each(sums.data(), sums.size(), [=](std::size_t i) { return x[i] * y[i]; });
}

}  // namespace ewjets
