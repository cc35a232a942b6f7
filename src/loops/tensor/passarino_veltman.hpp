#pragma once

#include <array>
#include <cmath>

#include "loops/tensor/gram.hpp"
#include "loops/tensor/noise.hpp"
#include "loops/tensor/reduction.hpp"

namespace ewjets::loops {

/// Reduces one triangle or box, as in section 5.1 of hep-ph/0509141, but along its legs k_i = p_i - p_(i-1). The
/// component of the loop momentum along k_i is -y_i, with y_i = x_i + ... + x_(N-1) and y_0 = 1. With T(i) the
/// integral without propagator i, f_i = p_i^2 - p_(i-1)^2 - m_i^2 + m_(i-1)^2, and F a product of n of the y_i,
///
///     sum_j 2 k_i.k_j T[y_j F] = f_i T[F] + T(i-1)[F] - T(i)[F] - 2 T[g dF/dy_i],
///     2 (D + 1 - N + n) T[g F] = T(0)[F] + 2 m_0^2 T[F] - sum_j f_j T[y_j F].
///
/// If a leg is soft, only the moments of its own y_i lose digits, and those are multiplied by its small momentum.
template <std::size_t N, class Real>
class PassarinoVeltman {
  public:
    using Value = ComplexPair<Real>;

    PassarinoVeltman(const Node<N>& node, const MomentTable<Real>& table, const Parameters& parameters,
                     const Invariants& invariants, Noise& noise)
        : node_(node), table_(table), noise_(noise), gram_(node, invariants) {
        const auto p2 = [&](std::size_t i) { return Real(invariants[node.between[0][i]]); };
        const auto m2 = [&](std::size_t i) { return Complex<Real>(to_std(parameters.masses[node.mass[i]].hard())); };
        twice_m0_ = 2.0 * m2(0);
#pragma GCC unroll 4
        for (std::size_t i = 1; i < N; ++i) {
            f_[i] = (p2(i) - p2(i - 1)) - (m2(i) - m2(i - 1));
        }
    }

    /// Sets the moments up to the node's rank.
    void reduce(const Integral<Real>& scalar, const Value& one, Moments<N, Real>& t) {
        t.scalar() = y_[0] = noise_.on_integral(scalar, denominator());
        if (node_.rank >= 1) {
            rank_1(t);
        }
        if (node_.rank >= 2) {
            rank_2(t, one);
        }
        if constexpr (N == 4) {
            if (node_.rank >= 2) {
                metric_rank_3(t);
            }
            if (node_.rank >= 3) {
                rank_3(t);
            }
        }
    }

  private:
    using Column = std::array<Value, N>;

    /// The scalar integral is a sum of dilogarithms divided by this: the root of the Gram determinant for a triangle,
    /// and of the Cayley determinant for a box.
    [[nodiscard]] double denominator() const {
        double determinant = std::abs(to_double(gram_.determinant()));
        if constexpr (N == 4) {
            const std::array<Complex<Real>, N> v = gram_.solve(f_);
            determinant *= size_of(twice_m0_ - f_[1] * v[1] - f_[2] * v[2] - f_[3] * v[3]);
        }
        return std::sqrt(determinant);
    }

    /// T[y_j F] for all j, from T[F], T(i)[F] and T[g dF/dy_i]. Entry 0 is T[F] itself.
    template <class Pinched, class Metric>
    [[nodiscard, gnu::always_inline]] Column raise(const Value& lower, const Pinched& pinched, const Metric& metric) {
        Column sources;
#pragma GCC unroll 4
        for (std::size_t i = 1; i < N; ++i) {
            sources[i] = noise_.on_sum(f_[i] * lower, pinched(i - 1)) - pinched(i);
        }
        metric(sources);
        Column raised = gram_.solve(sources);
        raised[0] = lower;
        return raised;
    }

    /// 2 (D + 1 - N + n) T[g F], from T(0)[F] and T[y_j F].
    [[nodiscard, gnu::always_inline]] Value trace(const Value& pinched, const Column& raised) const {
        Value sum = pinched + twice_m0_ * raised[0];
#pragma GCC unroll 4
        for (std::size_t j = 1; j < N; ++j) {
            sum -= f_[j] * raised[j];
        }
        return sum;
    }

    /// Any set of moments in y_i, turned into that in x_i = y_i - y_(i+1).
    template <class InY>
    [[nodiscard, gnu::always_inline]] static Value in_x(std::size_t i, const InY& in_y) {
        return i + 1 < N ? in_y(i) - in_y(i + 1) : in_y(i);
    }

    /// The reverse, for the integral without propagator k.
    template <class InX>
    [[nodiscard, gnu::always_inline]] Column pinched_in_y(std::size_t k, const InX& moment) const {
        Column sums;
        Value sum{};
#pragma GCC unroll 4
        for (std::size_t i = N - 1; i > 0; --i) {
            if (i != k) {
                sum += moment(node_.pinched[k].position[i]);
            }
            sums[i] = sum;
        }
        return sums;
    }

    [[nodiscard]] const Moments<N - 1, Real>& pinched(std::size_t k) const {
        return table_.template at<N - 1>(node_.pinched[k].node);
    }

    void rank_1(Moments<N, Real>& t) {
        y_ = raise(
            y_[0], [&](std::size_t k) { return pinched(k).scalar(); }, [](Column&) {});
#pragma GCC unroll 4
        for (std::size_t i = 0; i < N; ++i) {
            t.x(i) = in_x(i, [&](std::size_t a) { return y_[a]; });
        }
    }

    void rank_2(Moments<N, Real>& t, const Value& one) {
        // Only in the triangle does eps meet an ultraviolet pole.
        const Value g_trace = trace(pinched(0).scalar(), y_);
        t.g() = N == 3 ? Real(0.25) * (g_trace + one) : Real(0.5) * g_trace;
#pragma GCC unroll 4
        for (std::size_t k = 0; k < N; ++k) {
            pinched_y_[k] = pinched_in_y(k, [&](std::size_t a) { return pinched(k).x(a); });
        }
        yy_[0] = y_;
#pragma GCC unroll 4
        for (std::size_t i = 1; i < N; ++i) {
            yy_[i] = raise(
                y_[i], [&](std::size_t k) { return pinched_y_[k][i]; },
                [&](Column& sources) { sources[i] -= t.g() + t.g(); });
#pragma GCC unroll 4
            for (std::size_t j = 1; j < i; ++j) {
                yy_[i][j] = yy_[j][i];
            }
        }
#pragma GCC unroll 4
        for (std::size_t j = 0; j < N; ++j) {
#pragma GCC unroll 4
            for (std::size_t i = 0; i <= j; ++i) {
                t.xx(i, j) = in_x(i, [&](std::size_t a) { return in_x(j, [&](std::size_t b) { return yy_[a][b]; }); });
            }
        }
    }

    void metric_rank_3(Moments<N, Real>& t) {
        gy_[0] = t.g();
        for (std::size_t i = 1; i < N; ++i) {
            gy_[i] = Real(0.25) * trace(pinched_y_[0][i], yy_[i]);
        }
#pragma GCC unroll 4
        for (std::size_t i = 0; i < N; ++i) {
            t.gx(i) = in_x(i, [&](std::size_t a) { return gy_[a]; });
        }
    }

    void rank_3(Moments<N, Real>& t) {
        std::array<std::array<Column, N>, N> pinched_yy;
        for (std::size_t k = 0; k < N; ++k) {
            std::array<Column, N - 1> xy;
            for (std::size_t a = 0; a < N - 1; ++a) {
                xy[a] = pinched_in_y(k, [&](std::size_t b) { return pinched(k).xx(a, b); });
            }
            for (std::size_t j = 1; j < N; ++j) {
                pinched_yy[k][j] = pinched_in_y(k, [&](std::size_t a) { return xy[a][j]; });
            }
        }

        std::array<Value, 20> yyy;
        for (std::size_t i = 0; i < N; ++i) {
            for (std::size_t j = i; j < N; ++j) {
                const auto metric = [&](Column& sources) {
                    sources[i] -= gy_[j] + gy_[j];
                    sources[j] -= gy_[i] + gy_[i];
                };
                const Column raised = i == 0
                                          ? yy_[j]
                                          : raise(
                                                yy_[i][j], [&](std::size_t k) { return pinched_yy[k][i][j]; }, metric);
                for (std::size_t l = j; l < N; ++l) {
                    yyy[packed_triple[i][j][l]] = raised[l];
                }
            }
        }

        for (std::size_t j = 0; j < N; ++j) {
            for (std::size_t i = 0; i <= j; ++i) {
                Column xxy;
                for (std::size_t c = j; c < N; ++c) {
                    xxy[c] = in_x(i, [&](std::size_t a) {
                        return in_x(j, [&](std::size_t b) { return yyy[packed_triple[a][b][c]]; });
                    });
                }
                for (std::size_t l = j; l < N; ++l) {
                    t.xxx(i, j, l) = in_x(l, [&](std::size_t c) { return xxy[c]; });
                }
            }
        }
    }

    const Node<N>& node_;
    const MomentTable<Real>& table_;
    Noise& noise_;
    Gram<N, Real> gram_;
    std::array<Complex<Real>, N> f_;
    Complex<Real> twice_m0_;

    Column y_;
    std::array<Column, N> yy_;
    Column gy_;
    std::array<Column, N> pinched_y_;
};

}  // namespace ewjets::loops
