#pragma once

#include <algorithm>
#include <cmath>
#include <fastjet/ClusterSequence.hh>
#include <numbers>
#include <random>
#include <vector>

#include "analysis/selection.hpp"

/// Events one at a time, with FastJet's kinematics and the definitions as arXiv:1003.0986 prints them.
namespace ewjets::testing {

using Particle = fastjet::PseudoJet;
using Particles = std::vector<Particle>;

inline Particle sum_of(const Particles& particles) {
    Particle sum(0, 0, 0, 0);
    for (const Particle& p : particles) {
        sum += p;
    }
    return sum;
}

inline double spatial_product(const Particle& a, const Particle& b) {
    return a.px() * b.px() + a.py() * b.py() + a.pz() * b.pz();
}

inline double cosine_between(const Particle& a, const Particle& b) {
    return spatial_product(a, b) / (a.modp() * b.modp());
}

inline Particles at_rest(Particles particles) {
    const Particle total = sum_of(particles);
    for (Particle& p : particles) {
        p.unboost(total);
    }
    return particles;
}

class RandomEvents {
  public:
    double uniform() { return std::uniform_real_distribution<>()(engine_); }

    Particle massless(double energy) {
        const double cosine = 2 * uniform() - 1;
        const double transverse = energy * std::sqrt(1 - cosine * cosine);
        const double azimuth = 2 * std::numbers::pi * uniform();
        return {transverse * std::cos(azimuth), transverse * std::sin(azimuth), energy * cosine, energy};
    }

    /// At rest, with an energy of 100 GeV. Energies differ by up to a factor of 30 before the boost, so that soft
    /// and collinear particles are common.
    Particles event(std::size_t count) {
        Particles particles;
        for (std::size_t i = 0; i < count; ++i) {
            particles.push_back(massless(std::pow(30.0, uniform())));
        }
        const double scale = 100 / sum_of(particles).m();
        particles = at_rest(particles);
        for (Particle& p : particles) {
            p *= scale;
        }
        return particles;
    }

  private:
    std::mt19937_64 engine_{1};
};

inline constexpr Selection no_cuts{.cos_theta_max = 1, .s_fraction_min = 0};

/// The same event in every lane.
template <std::size_t N>
Observed<N> observed(const Particles& particles, const Selection& cuts = no_cuts, Content content = Content::partons) {
    Point<Vec, N> point{Vec(50.0), Vec(50.0), {}};
    for (std::size_t leg = 0; leg < N; ++leg) {
        const Particle& p = particles[leg];
        point.out[leg] = {Vec(p.e()), Vec(p.px()), Vec(p.py()), Vec(p.pz())};
    }
    return Selector(cuts, 1e4).observe(point, content);
}

/// Calls use(event) with an Observed<3> or an Observed<4>.
template <class Use>
auto with_observed(const Particles& particles, const Selection& cuts, const Use& use) {
    return particles.size() == 3 ? use(observed<3>(particles, cuts)) : use(observed<4>(particles, cuts));
}

inline Particles in_acceptance(Particles particles, const Selection& cuts) {
    std::erase_if(particles, [&](const Particle& p) { return std::abs(p.pz()) > cuts.cos_theta_max * p.e(); });
    return particles;
}

inline fastjet::JetDefinition durham() {
    fastjet::ClusterSequence::set_fastjet_banner_stream(nullptr);
    return {fastjet::ee_kt_algorithm};
}

inline constexpr int photon_mark = 22;

/// Section 5.1. A photon has `photon_mark` as its user index.
inline bool passes_selection(const Particles& particles, const Selection& cuts, double s) {
    const Particles seen = in_acceptance(particles, cuts);
    if (seen.size() < 2 || sum_of(seen).m2() <= cuts.s_fraction_min * s) {
        return false;
    }
    const fastjet::ClusterSequence sequence(at_rest(seen), durham());
    for (const Particle& jet : sequence.exclusive_jets_ycut(cuts.photon_y_cut)) {
        for (const Particle& member : jet.constituents()) {
            if (member.user_index() == photon_mark && member.e() > cuts.photon_fraction_max * jet.e()) {
                return false;
            }
        }
    }
    return true;
}

/// Of particles at rest: the longest sum of their momenta with any signs. Its energy is left at zero.
inline Particle thrust_axis(const Particles& particles) {
    Particle best(0, 0, 0, 0);
    for (unsigned signs = 0; signs < 1U << (particles.size() - 1); ++signs) {
        std::array<double, 3> sum{};
        for (std::size_t i = 0; i < particles.size(); ++i) {
            const double sign = (signs >> i & 1U) != 0 ? -1 : 1;
            sum = {sum[0] + sign * particles[i].px(), sum[1] + sign * particles[i].py(),
                   sum[2] + sign * particles[i].pz()};
        }
        if (const Particle axis(sum[0], sum[1], sum[2], 0); axis.modp2() > best.modp2()) {
            best = axis;
        }
    }
    return best;
}

inline double one_minus_thrust_of(const Particles& particles) {
    return 1 - thrust_axis(particles).modp() / sum_of(particles).e();
}

}  // namespace ewjets::testing
