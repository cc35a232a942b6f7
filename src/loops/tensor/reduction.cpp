#include "loops/tensor/reduction.hpp"

#include <cmath>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace ewjets::loops {
namespace {

/// The relative error assumed for a scalar integral, and for a coefficient that was rounded to double.
template <class Real>
constexpr double scalar_noise = std::is_same_v<Real, double> ? 2e-15 : 1e-29;
constexpr double rounding_noise = 2e-16;

/// A fixed sequence of numbers spread over the unit square, so that equal points give equal estimates.
class Scatter {
  public:
    Complex<double> operator()() { return {next(), next()}; }

  private:
    double next() {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return static_cast<double>(static_cast<std::int64_t>(state_)) * 0x1p-63;
    }
    std::uint64_t state_ = 0;
};

template <class Real>
double size_of(const Complex<Real>& z) {
    return std::abs(to_double(z.re)) + std::abs(to_double(z.im));
}

template <class Real>
ComplexPair<Real> with_noise(const Integral<Real>& z, Part part, Scatter& scatter) {
    if (part != Part::finite_and_noise) {
        return ComplexPair<Real>::of(z, part);
    }
    const double noise = scalar_noise<Real> * (size_of(z.finite) + size_of(z.pole1) + size_of(z.pole2));
    return ComplexPair<Real>::of(z.finite, to_std(noise * scatter()));
}

template <class Real, std::size_t N>
using SquareMatrix = std::array<std::array<Real, N>, N>;

template <class Real>
SquareMatrix<Real, 2> symmetric_inverse(const SquareMatrix<Real, 2>& z) {
    const Real factor = 1.0 / (z[0][0] * z[1][1] - z[0][1] * z[0][1]);
    return {{{factor * z[1][1], -factor * z[0][1]}, {-factor * z[0][1], factor * z[0][0]}}};
}

template <class Real>
SquareMatrix<Real, 3> symmetric_inverse(const SquareMatrix<Real, 3>& z) {
    const Real c00 = z[1][1] * z[2][2] - z[1][2] * z[1][2];
    const Real c01 = z[1][2] * z[0][2] - z[0][1] * z[2][2];
    const Real c02 = z[0][1] * z[1][2] - z[1][1] * z[0][2];
    const Real c11 = z[0][0] * z[2][2] - z[0][2] * z[0][2];
    const Real c12 = z[0][1] * z[0][2] - z[0][0] * z[1][2];
    const Real c22 = z[0][0] * z[1][1] - z[0][1] * z[0][1];
    const Real f = 1.0 / (z[0][0] * c00 + z[0][1] * c01 + z[0][2] * c02);
    return {{{f * c00, f * c01, f * c02}, {f * c01, f * c11, f * c12}, {f * c02, f * c12, f * c22}}};
}

/// Reduces one triangle or box; section 5.1 of hep-ph/0509141 in terms of Feynman parameters. With T(k) the integral
/// without propagator k, Z the Gram matrix and I a set of indices other than 0,
///
///     sum_j Z_kj T[x_j x_I] = f_k T[x_I] + T(0)[x_I] - T(k)[x_I] - 2 T[g d(x_I)/d(x_k)],
///     2 (D + 1 - N + |I|) T[g x_I] = T(0)[x_I] + sum_j Y_0j T[x_j x_I].
///
/// Moments with x_0 follow because the parameters add up to 1.
template <std::size_t N, class Real>
class PassarinoVeltman {
  public:
    using Value = ComplexPair<Real>;

    PassarinoVeltman(const Node<N>& node, const MomentTable<Real>& table, const Parameters& parameters,
                     const Invariants& invariants)
        : node_(node), table_(table) {
        const auto s = [&](std::size_t i, std::size_t j) { return Real(invariants[node.between[i][j]]); };
        const auto m2 = [&](std::size_t i) { return Complex<Real>(to_std(parameters.masses[node.mass[i]].hard())); };
        SquareMatrix<Real, N - 1> gram;
        for (std::size_t k = 1; k < N; ++k) {
            f_[k] = s(0, k) - m2(k) + m2(0);
            for (std::size_t j = 1; j < N; ++j) {
                gram[k - 1][j - 1] = s(0, k) + s(0, j) - s(k, j);
            }
        }
        for (std::size_t j = 0; j < N; ++j) {
            cayley_row_[j] = m2(0) + m2(j) - s(0, j);
        }
        inverse_gram_ = symmetric_inverse(gram);
    }

    void rank_1(Moments<N, Real>& t) const {
        Sources sources;
        for (std::size_t k = 1; k < N; ++k) {
            sources[k] = f_[k] * t.scalar() + (pinched(0).scalar() - pinched(k).scalar());
        }
        t.x(0) = t.scalar();
        for (std::size_t j = 1; j < N; ++j) {
            t.x(j) = solve(j, sources);
            t.x(0) -= t.x(j);
        }
    }

    void rank_2(Moments<N, Real>& t, const Value& one) const {
        Value trace = pinched(0).scalar();
        for (std::size_t j = 0; j < N; ++j) {
            trace += cayley_row_[j] * t.x(j);
        }
        // Only in the triangle does eps meet an ultraviolet pole.
        t.g() = N == 3 ? Real(0.25) * (trace + one) : Real(0.5) * trace;

        t.xx(0, 0) = t.x(0);
        for (std::size_t i = 1; i < N; ++i) {
            Sources sources;
            for (std::size_t k = 1; k < N; ++k) {
                sources[k] = f_[k] * t.x(i) + (pinched_x(0, i) - (k == i ? t.g() + t.g() : pinched_x(k, i)));
            }
            t.xx(0, i) = t.x(i);
            for (std::size_t j = 1; j < N; ++j) {
                if (j >= i) {
                    t.xx(i, j) = solve(j, sources);
                }
                t.xx(0, i) -= t.xx(i, j);
            }
            t.xx(0, 0) -= t.xx(0, i);
        }
    }

    void metric_rank_3(Moments<N, Real>& t) const {
        t.gx(0) = t.g();
        for (std::size_t i = 1; i < N; ++i) {
            Value trace = pinched_x(0, i);
            for (std::size_t j = 0; j < N; ++j) {
                trace += cayley_row_[j] * t.xx(i, j);
            }
            t.gx(i) = Real(0.25) * trace;
            t.gx(0) -= t.gx(i);
        }
    }

    void rank_3(Moments<N, Real>& t) const {
        for (std::size_t i = 1; i < N; ++i) {
            for (std::size_t j = i; j < N; ++j) {
                Sources sources;
                for (std::size_t k = 1; k < N; ++k) {
                    sources[k] = f_[k] * t.xx(i, j) + pinched_xx(0, i, j);
                    if (k != i && k != j) {
                        sources[k] -= pinched_xx(k, i, j);
                    }
                }
                sources[i] -= t.gx(j) + t.gx(j);
                sources[j] -= t.gx(i) + t.gx(i);
                for (std::size_t l = j; l < N; ++l) {
                    t.xxx(i, j, l) = solve(l, sources);
                }
            }
        }
        for (std::size_t i = N; i-- > 0;) {
            for (std::size_t j = N; j-- > i;) {
                t.xxx(0, i, j) = t.xx(i, j) - t.xxx(1, i, j) - t.xxx(2, i, j) - t.xxx(3, i, j);
            }
        }
    }

  private:
    using Sources = std::array<Value, N>;

    [[nodiscard]] Value solve(std::size_t j, const Sources& sources) const {
        Value sum = inverse_gram_[j - 1][0] * sources[1];
        for (std::size_t k = 2; k < N; ++k) {
            sum += inverse_gram_[j - 1][k - 1] * sources[k];
        }
        return sum;
    }
    [[nodiscard]] const Moments<N - 1, Real>& pinched(std::size_t k) const {
        return table_.template at<N - 1>(node_.pinched[k].node);
    }
    [[nodiscard]] const Value& pinched_x(std::size_t k, std::size_t i) const {
        return pinched(k).x(node_.pinched[k].position[i]);
    }
    [[nodiscard]] const Value& pinched_xx(std::size_t k, std::size_t i, std::size_t j) const {
        return pinched(k).xx(node_.pinched[k].position[i], node_.pinched[k].position[j]);
    }

    const Node<N>& node_;
    const MomentTable<Real>& table_;
    SquareMatrix<Real, N - 1> inverse_gram_;
    std::array<Complex<Real>, N> f_;
    std::array<Complex<Real>, N> cayley_row_;
};

template <std::size_t N, class Real>
void reduce_node(std::size_t index, MomentTable<Real>& table, Part part, const Plan& plan, const Parameters& parameters,
                 const Invariants& invariants) {
    const Node<N>& node = plan.nodes<N>()[index];
    if (node.rank < 1) {
        return;
    }
    Moments<N, Real>& moments = table.template at<N>(index);
    const PassarinoVeltman<N, Real> reduction(node, table, parameters, invariants);
    reduction.rank_1(moments);
    if (node.rank < 2) {
        return;
    }
    reduction.rank_2(moments, ComplexPair<Real>::one(part));
    if constexpr (N == 4) {
        reduction.metric_rank_3(moments);
        if (node.rank > 2) {
            reduction.rank_3(moments);
        }
    }
}

/// Gauss-Jordan elimination in place, with the largest pivot of each column.
InverseCayley invert_cayley(const Node<5>& node, const Parameters& parameters, const Invariants& invariants) {
    InverseCayley result;
    auto& y = result.matrix;
    for (std::size_t i = 0; i < 5; ++i) {
        for (std::size_t j = 0; j < 5; ++j) {
            y[i][j] = parameters.masses[node.mass[i]].hard() + parameters.masses[node.mass[j]].hard() -
                      invariants[node.between[i][j]];
        }
    }
    std::array<std::size_t, 5> pivot_row{};
    for (std::size_t k = 0; k < 5; ++k) {
        pivot_row[k] = k;
        for (std::size_t i = k + 1; i < 5; ++i) {
            pivot_row[k] = norm(y[i][k]) > norm(y[pivot_row[k]][k]) ? i : pivot_row[k];
        }
        std::swap(y[k], y[pivot_row[k]]);
        const Complex<double> factor = inverse(std::exchange(y[k][k], 1.0));
        for (Complex<double>& entry : y[k]) {
            entry *= factor;
        }
        for (std::size_t i = 0; i < 5; ++i) {
            if (i != k) {
                const Complex<double> multiple = std::exchange(y[i][k], 0.0);
                for (std::size_t j = 0; j < 5; ++j) {
                    y[i][j] -= multiple * y[k][j];
                }
            }
        }
    }
    for (std::size_t i = 0; i < 5; ++i) {
        for (std::size_t k = 5; k-- > 0;) {
            std::swap(y[i][k], y[i][pivot_row[k]]);
        }
        result.row_sum[i] = y[i][0] + y[i][1] + y[i][2] + y[i][3] + y[i][4];
    }
    return result;
}

template <std::size_t N>
void round_moments(const MomentTable<Quad>& from, MomentTable<double>& to, Part part, const Plan& plan) {
    Scatter scatter;
    for (std::size_t node = 0; node < plan.nodes<N>().size(); ++node) {
        for (std::size_t i = 0; i < Moments<N, Quad>::count.at(plan.nodes<N>()[node].rank); ++i) {
            const Complex<double> first = to_std(from.at<N>(node).values[i].first());
            Complex<double> second = to_std(from.at<N>(node).values[i].second());
            if (part == Part::finite_and_noise) {
                second += rounding_noise * size_of(first) * scatter();
            }
            to.at<N>(node).values[i] = ComplexPair<double>::of(first, second);
        }
    }
}

}  // namespace

template <class Real>
TensorIntegrals reduce(const ScalarBasis<Real>& basis, Part part, const Plan& plan, const Parameters& parameters,
                       const Invariants& invariants) {
    Scatter scatter;

    MomentTable<Real> table(plan);
    for (std::size_t i = 0; i < basis.b0.size(); ++i) {
        Moments<2, Real>& bubble = table.template at<2>(i);
        bubble.scalar() = with_noise(basis.b0[i], part, scatter);
        bubble.x(1) = with_noise(basis.minus_b1[i], part, scatter);
        bubble.x(0) = bubble.scalar() - bubble.x(1);
    }
    for (std::size_t i = 0; i < basis.c0.size(); ++i) {
        table.template at<3>(i).scalar() = with_noise(basis.c0[i], part, scatter);
        reduce_node<3>(i, table, part, plan, parameters, invariants);
    }
    for (std::size_t i = 0; i < basis.d0.size(); ++i) {
        table.template at<4>(i).scalar() = with_noise(basis.d0[i], part, scatter);
        reduce_node<4>(i, table, part, plan, parameters, invariants);
    }

    std::vector<InverseCayley> pentagons;
    pentagons.reserve(plan.nodes<5>().size());
    for (const Node<5>& node : plan.nodes<5>()) {
        pentagons.push_back(invert_cayley(node, parameters, invariants));
    }

    if constexpr (std::is_same_v<Real, double>) {
        return {part, std::move(table), std::move(pentagons)};
    } else {
        MomentTable<double> rounded(plan);
        round_moments<2>(table, rounded, part, plan);
        round_moments<3>(table, rounded, part, plan);
        round_moments<4>(table, rounded, part, plan);
        return {part, std::move(rounded), std::move(pentagons)};
    }
}

template TensorIntegrals reduce(const ScalarBasis<double>&, Part, const Plan&, const Parameters&, const Invariants&);
template TensorIntegrals reduce(const ScalarBasis<Quad>&, Part, const Plan&, const Parameters&, const Invariants&);

}  // namespace ewjets::loops
