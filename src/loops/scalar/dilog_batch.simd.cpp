// The dilogarithms of one integral side by side. The steps are those of dilog_sum.cpp, with selections for branches.

#include "loops/scalar/dilog_batch.hpp"

#include <numbers>

#include "numerics/complex_vec.hpp"
#include "numerics/inlining.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

ComplexVec choose(const Mask& mask, const ComplexVec& a, const ComplexVec& b) {
    return {select(mask, a.re, b.re), select(mask, a.im, b.im)};
}

// One integral fills a vector or two, so the time goes into waiting for results. Hence the polynomials are summed in
// pairs (Estrin's scheme), and the logarithm is one that needs a single division in a row.

/// Li2(1 - exp(l)) for |l| <= pi/3.
ComplexVec bernoulli_series(const ComplexVec& l) {
    static constexpr auto c = bernoulli_coefficients<double, 9>();
    const ComplexVec l2 = l * l;
    const ComplexVec l4 = l2 * l2;
    const ComplexVec l8 = l4 * l4;
    const auto pair = [&l2](std::size_t n) { return ComplexVec{c[n] + c[n + 1] * l2.re, c[n + 1] * l2.im}; };
    const ComplexVec low = pair(0) + l4 * pair(2);
    const ComplexVec high = pair(4) + Vec(c[8]) * l8 + l4 * pair(6);
    const ComplexVec l3 = l * l2;
    return Vec(-0.25) * l2 - l - l3 * low - (l3 * l8) * high;
}

/// 1 + z/3 + z^2/5 + ... for |z| < 0.032.
Vec odd_reciprocal_series(const Vec& z) {
    const auto pair = [&z](double n) { return 1.0 / n + z * (1.0 / (n + 2)); };
    const Vec z2 = z * z;
    const Vec z4 = z2 * z2;
    return pair(1) + z2 * pair(5) + z4 * (pair(9) + z2 * pair(13) + z4 * pair(17));
}

/// ln(z / scale) for a modulus between 1/2 and 2 and a phase up to pi/3, from the nearest of a few known values.
ComplexVec moderate_log(const ComplexVec& z, const Vec& scale) {
    const Vec size = norm(z);
    const Vec unit = scale * scale;
    const auto by_octave = [&](double first, double second, double third, double fourth) {
        return select(size < unit, select(size + size < unit, Vec(first), Vec(second)),
                      select(size < unit + unit, Vec(third), Vec(fourth)));
    };
    const Vec node = unit * by_octave(0.25 * std::numbers::sqrt2, 0.5 * std::numbers::sqrt2, std::numbers::sqrt2,
                                      2.0 * std::numbers::sqrt2);
    const Vec s = (size - node) / (size + node);

    // Sectors of 20 degrees, by the tangents of their edges and of their middles.
    const Vec height = abs(z.im);
    const auto by_sector = [&](double first, double second, double third) {
        return select(height < 0.364 * z.re, Vec(first), select(height < 0.839 * z.re, Vec(second), Vec(third)));
    };
    const Vec tangent = by_sector(0.17632698070846498, std::numbers::inv_sqrt3, 1.19175359259421);
    const Vec t = (height - tangent * z.re) / (z.re + tangent * height);
    const Vec angle = by_sector(pi / 18, pi / 6, 5 * pi / 18) + t * odd_reciprocal_series(-t * t);
    return {std::numbers::ln2 * by_octave(-0.75, -0.25, 0.25, 0.75) + s * odd_reciprocal_series(s * s),
            select(z.im < 0.0, -angle, angle)};
}

ComplexVec dilog_one_minus_ratio(const ComplexVec& a, const ComplexVec& b, const ComplexVec& l) {
    const Mask inverted = l.re > 0.0;
    const ComplexVec larger = choose(inverted, a, b);
    const ComplexVec log_x = choose(inverted, -l, l);

    // 1 - x = rest / scale lies in the right half plane.
    const ComplexVec rest = choose(inverted, a - b, b - a) * conj(larger);
    const Vec scale = norm(larger);
    const Mask near_one = rest.re + rest.re < scale;
    ComplexVec log_rest = choose(near_one, {Vec(0.0), Vec(0.0)}, moderate_log(rest, scale));
    Vec winding(0.0);
    if (const Mask wound = near_one && abs(l.im) > pi; any(wound)) {
        winding = where(wound, 2 * pi * nearbyint(log_x.im * (0.5 / pi)));
        log_rest = choose(wound, {0.5 * log(norm(rest) / (scale * scale)), atan(rest.im / abs(rest.re))}, log_rest);
    }

    const ComplexVec series = bernoulli_series(choose(near_one, {log_x.re, log_x.im - winding}, log_rest));
    const ComplexVec inside = choose(near_one, series, ComplexVec{Vec(pi_squared / 6), Vec(0.0)} - series) -
                              choose(near_one, {Vec(0.0), winding}, log_x) * log_rest;
    return choose(inverted, Vec(-0.5) * (l * l) - inside, inside);
}

}  // namespace

EWJETS_FLATTEN std::complex<double> sum_dilog_batch(const DilogBatch& batch) {
    alignas(64) static constexpr DilogBatch::Column positions{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    ComplexVec sum{Vec(0.0), Vec(0.0)};
    for (std::size_t first = 0; first < batch.size; first += lane_count) {
        const Mask used = Vec::load_aligned(&positions[first]) < static_cast<double>(batch.size);
        const auto load = [&](const DilogBatch::Column& column, double filler) {
            return select(used, Vec::load_aligned(&column[first]), Vec(filler));
        };
        sum = sum + load(batch.weight, 0.0) * dilog_one_minus_ratio({load(batch.a_re, 0.75), load(batch.a_im, 0.0)},
                                                                    {load(batch.b_re, 1.0), load(batch.b_im, 0.0)},
                                                                    {load(batch.l_re, 0.0), load(batch.l_im, 0.0)});
    }
    return {hadd(sum.re), hadd(sum.im)};
}

}  // namespace ewjets::inline EWJETS_UNIT
