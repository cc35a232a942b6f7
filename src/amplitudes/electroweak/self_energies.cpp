#include "amplitudes/electroweak/self_energies.hpp"

#include <array>

namespace ewjets::ew {
namespace {

WithSlope operator+(const WithSlope& a, const WithSlope& b) { return {a.value + b.value, a.slope + b.slope}; }
WithSlope operator-(const WithSlope& a, const WithSlope& b) { return {a.value - b.value, a.slope - b.slope}; }
WithSlope operator+(const WithSlope& a, const Number& constant) { return {a.value + constant, a.slope}; }
WithSlope operator*(const Number& constant, const WithSlope& a) { return {constant * a.value, constant * a.slope}; }
WithSlope operator*(const WithSlope& a, const WithSlope& b) {
    return {a.value * b.value, a.value * b.slope + a.slope * b.value};
}

struct Species {
    Fermion type;
    double count;  ///< colours times generations
};

constexpr std::array<Species, 4> massless_fermions = {
    {{{0.0, 0.5}, 3}, {electron_type, 3}, {quark_types[up], 2 * colour_count}, {quark_types[down], 3 * colour_count}}};
constexpr double massless_doublet_count = 3 + 2 * colour_count;

}  // namespace

SelfEnergies::SelfEnergies(const Model& model, double uv_scale2, double k2)
    : model_(model),
      uv_scale2_(uv_scale2),
      k2_{k2, 1.0},
      sw2_(model.sw2),
      cw2_(model.cw2),
      w_(Mass::finite(model.mu_w2)),
      z_(Mass::finite(model.mu_z2)),
      higgs_(Mass::finite(square(model.inputs.higgs_mass))),
      top_(Mass::finite(square(model.inputs.top_mass))) {}

WithSlope SelfEnergies::bubble(const Mass& a, const Mass& b) const {
    const double k2 = k2_.value.re;
    return {loops::b0(k2, a, b, uv_scale2_).finite, k2 > 0.0 ? loops::b0_derivative(k2, a, b) : Number{}};
}

WithSlope SelfEnergies::bubble_at_zero(const Mass& a, const Mass& b) const {
    return {loops::b0(0.0, a, b, uv_scale2_).finite, {}};
}

/// (m_a^2 - m_b^2)^2 [B0(k^2) - B0(0)] / k^2
WithSlope SelfEnergies::mass_splitting(const Mass& a, const Mass& b) const {
    const double k2 = k2_.value.re;
    const Number factor = square(a.squared - b.squared);
    if (k2 == 0.0) {
        return {factor * loops::b0_derivative(0.0, a, b), {}};
    }
    return factor * (bubble(a, b) - bubble_at_zero(a, b)) * WithSlope{1.0 / k2, -1.0 / square(k2)};
}

WithSlope SelfEnergies::higgs_loops(const Mass& boson) const {
    return (-1.0 * k2_ + (2.0 * higgs_.squared - 10.0 * boson.squared)) * bubble(boson, higgs_) -
           2.0 * boson.squared * bubble_at_zero(boson, boson) - 2.0 * higgs_.squared * bubble_at_zero(higgs_, higgs_) -
           mass_splitting(boson, higgs_) - 2.0 / 3 * k2_;
}

/// `coupling` is the product of a fermion's couplings to the two neutral bosons, for one helicity.
template <class Coupling>
WithSlope SelfEnergies::fermion_loops(const Coupling& coupling) const {
    const auto loop = [&](const Species& species, const Mass& m) {
        const Number couplings = coupling(species.type, left) + coupling(species.type, right);
        return 2.0 / 3 * species.count * couplings *
               (2.0 * m.squared * bubble_at_zero(m, m) - (k2_ + 2.0 * m.squared) * bubble(m, m) + 1.0 / 3 * k2_);
    };
    WithSlope sum = loop({quark_types[up], colour_count}, top_);
    for (const Species& species : massless_fermions) {
        sum = sum + loop(species, Mass::zero());
    }
    return sum;
}

WithSlope SelfEnergies::photon() const {
    const WithSlope fermions = fermion_loops([](const Fermion& f, Helicity) { return Number(square(f.charge)); });
    const WithSlope bosons =
        (3.0 * k2_ + 4.0 * w_.squared) * bubble(w_, w_) - 4.0 * w_.squared * bubble_at_zero(w_, w_);
    return -1.0 * (fermions + bosons);
}

WithSlope SelfEnergies::photon_z() const {
    const WithSlope fermions =
        fermion_loops([&](const Fermion& f, Helicity h) { return Number(-f.charge * model_.z_coupling(f, h)); });
    const WithSlope bosons = ((9.0 * cw2_ + 0.5) * k2_ + (12.0 * cw2_ + 4.0) * w_.squared) * bubble(w_, w_) -
                             (12.0 * cw2_ - 2.0) * w_.squared * bubble_at_zero(w_, w_) + 1.0 / 3 * k2_;
    return inverse(3.0 * sqrt(sw2_) * sqrt(cw2_)) * bosons - fermions;
}

WithSlope SelfEnergies::z() const {
    const Number cw4 = square(cw2_);
    const WithSlope fermions =
        fermion_loops([&](const Fermion& f, Helicity h) { return Number(square(model_.z_coupling(f, h))); });
    const WithSlope top_yukawa = colour_count * top_.squared * bubble(top_, top_);
    const WithSlope w_pair =
        ((18.0 * cw4 + 2.0 * cw2_ - 0.5) * k2_ + (24.0 * cw4 + 16.0 * cw2_ - 10.0) * w_.squared) * bubble(w_, w_) -
        (24.0 * cw4 - 8.0 * cw2_ + 2.0) * w_.squared * bubble_at_zero(w_, w_) + (4.0 * cw2_ - 1.0) / 3.0 * k2_;
    return -1.0 * (fermions + inverse(12.0 * sw2_ * cw2_) * (6.0 * top_yukawa + 2.0 * w_pair + higgs_loops(z_)));
}

WithSlope SelfEnergies::w() const {
    const Mass zero = Mass::zero();
    const auto doublet = [&](const Mass& m) {
        return (-1.0 * k2_ + 0.5 * m.squared) * bubble(m, zero) + 1.0 / 3 * k2_;
    };
    const WithSlope fermions =
        massless_doublet_count * doublet(zero) +
        colour_count * (doublet(top_) + top_.squared * bubble_at_zero(top_, top_) + 0.5 * mass_splitting(top_, zero));
    const WithSlope w_and_photon = (5.0 * k2_ + 2.0 * w_.squared) * bubble(w_, zero) -
                                   2.0 * w_.squared * bubble_at_zero(w_, w_) - mass_splitting(w_, zero) + 1.0 / 3 * k2_;
    const WithSlope w_and_z =
        ((40.0 * cw2_ - 1.0) * k2_ + (16.0 * cw2_ + 54.0 - 10.0 / cw2_) * w_.squared) * bubble(w_, z_) -
        (16.0 * cw2_ + 2.0) * (w_.squared * bubble_at_zero(w_, w_) + z_.squared * bubble_at_zero(z_, z_)) +
        2.0 / 3 * (4.0 * cw2_ - 1.0) * k2_ - (8.0 * cw2_ + 1.0) * mass_splitting(w_, z_);
    return -1.0 * (2.0 / 3 * w_and_photon + inverse(12.0 * sw2_) * (4.0 * fermions + w_and_z + higgs_loops(w_)));
}

}  // namespace ewjets::ew
