#include "loops/tensor/cayley.hpp"

#include <utility>

namespace ewjets::loops {

/// Gauss-Jordan elimination in place, with the largest pivot of each column.
InverseCayley::InverseCayley(const Node<5>& node, const Parameters& parameters, const Invariants& invariants) {
    auto& y = matrix;
    for (std::size_t i = 0; i < 5; ++i) {
        const Complex<double> mass2 = parameters.masses[node.mass[i]].hard();
        y[i][i] = 2.0 * mass2;
        for (std::size_t j = 0; j < i; ++j) {
            y[i][j] = y[j][i] = mass2 + 0.5 * y[j][j] - invariants[node.between[i][j]];
        }
    }
    std::array<std::size_t, 5> pivot_row{};
    for (std::size_t k = 0; k < 5; ++k) {
        double largest = -1.0;
        for (std::size_t i = k; i < 5; ++i) {
            if (const double size = norm(y[i][k]); size > largest) {
                largest = size;
                pivot_row[k] = i;
            }
        }
        std::swap(y[k], y[pivot_row[k]]);
        const Complex<double> factor = inverse(std::exchange(y[k][k], 1.0));
        std::array<Complex<double>, 5> row;
        std::array<Complex<double>, 5> i_row;
#pragma GCC unroll 5
        for (std::size_t j = 0; j < 5; ++j) {
            row[j] = factor * y[k][j];
            i_row[j] = {-row[j].im, row[j].re};
        }
        for (std::size_t i = 0; i < 5; ++i) {
            if (i != k) {
                const Complex<double> multiple = std::exchange(y[i][k], 0.0);
#pragma GCC unroll 5
                for (std::size_t j = 0; j < 5; ++j) {
                    y[i][j] -= multiple.re * row[j] + multiple.im * i_row[j];
                }
            }
        }
        y[k] = row;
    }
    for (std::size_t i = 0; i < 5; ++i) {
        for (std::size_t k = 4; k-- > 0;) {
            std::swap(y[i][k], y[i][pivot_row[k]]);
        }
        row_sum[i] = y[i][0] + y[i][1] + y[i][2] + y[i][3] + y[i][4];
    }
}

}  // namespace ewjets::loops
