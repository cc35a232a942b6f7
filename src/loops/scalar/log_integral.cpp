#include "loops/scalar/log_integral.hpp"

#include <algorithm>

namespace ewjets::loops {
namespace {

/// P(t; p, a, b) = (a t + q)(t + b/q), with the larger of the two possible q, which is free of cancellation.
template <class Real>
struct Factorisation {
    Complex<Real> q;
    Complex<Real> root_of_discriminant;  ///< q - a b / q
};

template <class Real>
Factorisation<Real> factorise(const Real& p, const Complex<Real>& a, const Complex<Real>& b) {
    const Complex<Real> middle = a + b - p;
    // Expanded about the smaller of (a + b - p)^2 and (a - b)^2, to keep its digits when the roots meet at -1.
    const Complex<Real> split = a - b;
    const bool small_p = std::abs(to_double(p)) < std::abs(to_double(a.re)) + std::abs(to_double(b.re));
    Complex<Real> root = sqrt(small_p ? split * split - p * (middle + a + b) : middle * middle - 4.0 * (a * b));
    if (to_double(root.re) * to_double(middle.re) + to_double(root.im) * to_double(middle.im) < 0.0) {
        root = -root;
    }
    return {0.5 * (middle + root), root};
}

}  // namespace

template <class Real>
std::array<Logged<Real>, 2> bubble_roots(const Real& p, const Mass<Real>& a, const Mass<Real>& b) {
    const Logged<Real> product = Logged<Real>::of(b) / Logged<Real>::of(a);
    if (p == 0.0) {
        return {Logged<Real>::one(), product};
    }
    // Above a threshold of real masses, -i0 moves the larger root down and the smaller one up.
    const auto larger = Logged<Real>::below(factorise(p, a.squared, b.squared).q / a.squared);
    return {larger, product / larger};
}

template <class Real>
void LogSum<Real>::add_root(int weight, const Logged<Real>& root) {
    for (std::size_t k = 0; k < size_; ++k) {
        if (terms_[k].root.log == root.log) {
            terms_[k].weight += weight;
            return;
        }
    }
    terms_.at(size_++) = {root, weight};
}

template <class Real>
void LogSum<Real>::add_bubble(int weight, const Real& p, const Mass<Real>& a, const Mass<Real>& b) {
    const auto times = static_cast<double>(weight);
    if (a.is_heavy() && b.is_heavy()) {
        constant_ += times * a.logarithm;
        for (const Logged<Real>& root : bubble_roots(p, a, b)) {
            add_root(weight, root);
        }
        return;
    }
    const Mass<Real>& heavier = a.is_heavy() ? a : b;
    if (heavier.hard() == Complex<Real>(p)) {  // on the threshold P is a t^2 or b
        constant_ += times * heavier.logarithm;
        weight_of_log_t_ += a.is_heavy() ? 2 * weight : 0;
        return;
    }
    const Logged<Real> middle = virtuality(p, heavier);
    constant_ += times * (a.is_heavy() ? a.logarithm : middle.log);
    if (b.is_heavy()) {
        add_root(weight, Logged<Real>::of(b) / middle);
        return;
    }
    weight_of_log_t_ += weight;
    if (a.is_heavy()) {
        add_root(weight, middle / Logged<Real>::of(a));
    }
}

// The integral of ln(t + r) / (t + pole) is ln^2(T)/2 - ln^2(pole)/2 - Li2(1 - r/pole).
template <class Real>
Complex<Real> LogSum<Real>::over_linear(double sign, const Logged<Real>& pole, DilogSum<Real>& dilogs) const {
    int total_weight = weight_of_log_t_;
    for (std::size_t k = 0; k < size_; ++k) {
        const auto& [root, weight] = terms_[k];
        if (weight != 0 && root.log != pole.log) {
            dilogs.add(-sign * weight, root, pole);
        }
        total_weight += weight;
    }
    return -sign * (static_cast<double>(weight_of_log_t_) * zeta2<Real>() +
                    pole.log * (constant_ + 0.5 * total_weight * pole.log));
}

template <class Real>
Complex<Real> LogSum<Real>::over_t() const {
    Complex<Real> sum;
    for (std::size_t k = 0; k < size_; ++k) {
        sum += static_cast<double>(terms_[k].weight) * (0.5 * square(terms_[k].root.log) + zeta2<Real>());
    }
    return sum;
}

template <class Real>
bool LogSum<Real>::pinches(const Logged<Real>& pole) const {
    for (std::size_t k = 0; k < size_; ++k) {
        const std::complex<double> l = to_std(terms_[k].root.log) - to_std(pole.log);
        if (std::abs(l.real()) + 2 * pi - std::abs(l.imag()) < 1e-5) {
            return true;
        }
    }
    return false;
}

template <class Real>
Fraction<Real> LogSum<Real>::over_quadratic(const Real& p, const Complex<Real>& a, const Complex<Real>& b) const {
    const Complex<Real> zero;
    const auto [q, root_of_discriminant] = p == 0.0 ? Factorisation<Real>{b, b - a} : factorise(p, a, b);
    Fraction<Real> result{{}, root_of_discriminant};
    if (root_of_discriminant == zero) {
        return result;
    }
    // The poles lie at -b/q and -q/a. If they are real, -i0 moves them to opposite sides.
    const bool first_below = root_of_discriminant.re > 0.0;
    DilogSum<Real> dilogs;
    const auto from_pole = [&](double sign, const Complex<Real>& position, bool below) {
        const auto pole = below ? Logged<Real>::below(position) : Logged<Real>::above(position);
        result.size_of_terms = std::max(result.size_of_terms, 0.1 * std::norm(to_std(pole.log)));
        result.pinched = result.pinched || pinches(pole);
        return over_linear(sign, pole, dilogs);
    };
    Complex<Real>& sum = result.numerator.finite;
    if (p == 0.0) {
        sum = over_linear(1.0, Logged<Real>::one(), dilogs);
    } else {
        sum = b == zero ? over_t() : from_pole(1.0, b / q, first_below);
    }
    if (a != zero) {
        sum += q == zero ? -over_t() : from_pole(-1.0, q / a, !first_below);
    }
    sum += dilogs.total();
    return result;
}

template std::array<Logged<double>, 2> bubble_roots(const double&, const Mass<double>&, const Mass<double>&);
template std::array<Logged<Quad>, 2> bubble_roots(const Quad&, const Mass<Quad>&, const Mass<Quad>&);
template class LogSum<double>;
template class LogSum<Quad>;

}  // namespace ewjets::loops
