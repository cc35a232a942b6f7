#include "loops/tensor/numerator.hpp"

namespace ewjets::loops {
namespace {

/// Adds weight * a, where `place` tells which coefficient each corner goes to.
template <class Place>
[[gnu::always_inline]] inline void spread(const Complex<double>& weight, const Factor& a, const Place& place) {
    const Complex<double> w = weight;
    const Complex<double> i_w{-w.im, w.re};
    for (std::size_t n = 0; n < a.count; ++n) {
        place(a.corner[n]) += a.value[n].re * w + a.value[n].im * i_w;
    }
}

}  // namespace

template <std::size_t N>
void Numerator<N>::add(const Weight& weight, const Factor& a) {
    has_rank_[1] = true;
    spread(weight, a, [&](std::size_t i) -> Weight& { return coefficients_[1 + i]; });
}

template <std::size_t N>
void Numerator<N>::add(const Weight& weight, const Factor& a, const Factor& b) {
    has_rank_[2] = true;
    coefficients_[Layout::start_g] += weight * dot(a.vector, b.vector);
    for (std::size_t n = 0; n < a.count; ++n) {
        const auto& row = packed_pair[a.corner[n]];
        spread(weight * a.value[n], b,
               [&](std::size_t j) -> Weight& { return coefficients_[Layout::start_xx + row[j]]; });
    }
}

template <std::size_t N>
void Numerator<N>::add(const Weight& weight, const Factor& a, const Factor& b, const Factor& c) requires(N == 4) {
    has_rank_[3] = true;
    const auto with_metric = [&](std::size_t i) -> Weight& { return coefficients_[Layout::start_gx + i]; };
    spread(weight * dot(b.vector, c.vector), a, with_metric);
    spread(weight * dot(a.vector, c.vector), b, with_metric);
    spread(weight * dot(a.vector, b.vector), c, with_metric);
    for (std::size_t m = 0; m < a.count; ++m) {
        const Weight first = weight * a.value[m];
        for (std::size_t n = 0; n < b.count; ++n) {
            const auto& row = packed_triple[a.corner[m]][b.corner[n]];
            spread(first * b.value[n], c,
                   [&](std::size_t k) -> Weight& { return coefficients_[Layout::start_xxx + row[k]]; });
        }
    }
}

template <std::size_t N>
Value Numerator<N>::integral(const Ring<N>& ring, const TensorIntegrals& integrals) const {
    const auto& moments = integrals.moments.at<N>(ring.whole.node).values;
    Value sum = constant_ * moments[0];
    if (integrals.part == Part::finite_and_noise) {
        sum += Value::of(rational_, Weight{});
    }
    const std::array<std::size_t, 4> end_of_rank = {1, Layout::start_xx, Layout::start_gx, moments.size()};
    for (std::size_t rank = 1; rank < N; ++rank) {
        if (has_rank_[rank]) {
            for (std::size_t i = end_of_rank[rank - 1]; i < end_of_rank[rank]; ++i) {
                sum += coefficients_[i] * moments[ring.moment_position[i]];
            }
        }
    }
    return sum;
}

template class Numerator<3>;
template class Numerator<4>;

}  // namespace ewjets::loops
