#include "results/qcd_series.hpp"

#include <cmath>

namespace ewjets {
namespace {

constexpr double series_flavours = 5;

/// Of d a / d ln mu^2 = -beta_0 a^2 - beta_1 a^3, with a = alpha_s / (2 pi).
constexpr double beta_0 = (33 - 2 * series_flavours) / 6;
constexpr double beta_1 = (153 - 19 * series_flavours) / 6;

/// K_2 of the hadronic cross section without cuts and singlet terms (Chetyrkin, Kataev, Tkachov, Phys. Lett. B 85
/// (1979) 277).
constexpr double uncut_k2() {
    constexpr double zeta_3 = 1.2020569031595943;
    constexpr double c_f = 4.0 / 3;
    constexpr double c_a = 3;
    constexpr double t_r = 0.5;
    return c_f / 4 * (-1.5 * c_f + c_a * (61.5 - 44 * zeta_3) + t_r * series_flavours * (16 * zeta_3 - 22));
}

}  // namespace

QcdSeries::QcdSeries(const Linearised& a, const Quantity& b, const Quantity& c, const Quantity& k1) : normalised_{a} {
    if (b && k1) {
        normalised_.push_back(*b - a * *k1);
        if (c) {
            normalised_.push_back(*c - *b * *k1 + a * (*k1 * *k1 - uncut_k2()));
        }
    }
}

std::vector<Linearised> QcdSeries::partial_sums(double coupling, double scale) const {
    const double log = 2 * std::log(scale);
    const Linearised& a = normalised_[0];
    std::vector<Linearised> sums{coupling * a};
    if (normalised_.size() > 1) {
        sums.push_back(sums[0] + std::pow(coupling, 2) * (normalised_[1] + beta_0 * log * a));
    }
    if (normalised_.size() > 2) {
        const Linearised running = 2 * beta_0 * log * normalised_[1] + (beta_0 * beta_0 * log + beta_1) * log * a;
        sums.push_back(sums[1] + std::pow(coupling, 3) * (normalised_[2] + running));
    }
    return sums;
}

}  // namespace ewjets
