#include "amplitudes/four_partons.hpp"

#include "amplitudes/four_parton_chains.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// A fermion line by the legs of its particle and antiparticle.
struct ChiralLine {
    FermionLine left_handed;
    Helicity helicity;

    [[nodiscard]] FermionLine spinors() const { return helicity == left ? left_handed : left_handed.reversed(); }

    /// Two currents on a right-handed line: read backwards, its propagator changes sign.
    [[nodiscard]] double sign() const { return helicity == left ? 1.0 : -1.0; }
};

/// The amplitudes over 4 of one point. The lines (0, 1), (2, 3) are direct and (0, 3), (2, 1) exchanged.
class FourQuarks {
  public:
    [[gnu::noinline]] explicit FourQuarks(const Point<Vec, 4>& point) : p_(point), propagators_(p_) {}

    [[nodiscard]] const Vec& mass2(FermionLine pair) const { return p_.s(pair.angle, pair.square); }

    /// `quarks` couples to the leptons and emits `pair` through a massless boson.
    [[nodiscard, gnu::noinline]] ComplexVec from_quarks(ChiralLine quarks, ChiralLine pair, Helicity electron) const {
        const ChiralLine leptons{p_.left_electron, electron};
        return (quarks.sign() * propagators_.pair(pair.left_handed.angle, pair.left_handed.square)) *
               pair_from_quarks(p_, propagators_, quarks.spinors(), pair.spinors(), leptons.spinors());
    }

    /// The lepton line emits both pairs; the bosons' propagators are left out.
    [[nodiscard]] ComplexVec from_leptons(ChiralLine first, ChiralLine second, Helicity electron) const {
        const ChiralLine leptons{p_.left_electron, electron};
        return Vec(leptons.sign()) * (in_order(leptons.spinors(), first.spinors(), second.spinors()) +
                                      in_order(leptons.spinors(), second.spinors(), first.spinors()));
    }

  private:
    [[nodiscard, gnu::noinline]] ComplexVec in_order(FermionLine leptons, FermionLine first, FermionLine second) const {
        const auto [c, d] = leptons;
        const auto [e, f] = first;
        const auto [a, b] = second;
        const ComplexVec sandwich = p_.angle(a, e) * p_.square(e, f) - p_.angle(a, c) * p_.square(c, f);
        return (1.0 / (p_.s(e, f) - p_.s(c, e) - p_.s(c, f))) * (p_.angle(c, e) * p_.square(b, d) * sandwich);
    }

    SpinorProducts<4> p_;
    PartonPropagators propagators_;
};

using LinePair = std::array<FermionLine, 2>;
constexpr LinePair direct_lines = {{{0, 1}, {2, 3}}};
constexpr LinePair exchanged_lines = {{{0, 3}, {2, 1}}};

/// Photon plus Z exchange between two fermions, as Model::exchange.
ComplexVec boson_exchange(const Model& model, double charges, std::complex<double> z_couplings, const Vec& s) {
    const ComplexVec z = broadcast(z_couplings) * inverse({s - model.mu_z2.real(), Vec(-model.mu_z2.imag())});
    return {charges / s + z.re, z.im};
}

ByHelicity<Vec> gluon_exchange_squared(const Point<Vec, 4>& point, const Model& model, double s, Flavour first_flavour,
                                       Flavour second_flavour, bool identical) {
    const FourQuarks amplitudes(point);
    ByHelicity<Vec> result;
    for (const Helicity electron : helicities) {
        for (const Helicity first : helicities) {
            Vec sum(0.0);
            for (const Helicity second : helicities) {
                const auto amplitude = [&](const LinePair& lines) {
                    return broadcast(model.exchange(first_flavour, electron, first, s)) *
                               amplitudes.from_quarks({lines[0], first}, {lines[1], second}, electron) +
                           broadcast(model.exchange(second_flavour, electron, second, s)) *
                               amplitudes.from_quarks({lines[1], second}, {lines[0], first}, electron);
                };
                const ComplexVec direct = amplitude(direct_lines);
                const ComplexVec exchanged = identical ? amplitude(exchanged_lines) : broadcast(0.0);
                sum += direct_quarks_colour * (norm(direct) + norm(exchanged));
                if (first == second) {
                    sum -= 2 * exchanged_quarks_colour * (direct * conj(exchanged)).re;
                }
            }
            result[electron][first] = 16.0 * sum;
        }
    }
    return result;
}

}  // namespace

HelicityPair tree_qqgg(const Point<Vec, 4>& point) {
    const SpinorProducts<4> p(point);
    const PartonPropagators propagators(p);
    std::array<Vec, 2> squares;
    for (const Helicity electron : helicities) {
        const FermionLine leptons = ChiralLine{p.left_electron, electron}.spinors();
        const auto [first, second, abelian] = gluon_orderings(p, propagators, leptons);
        squares[electron] = 16.0 * (ordered_gluons_colour * (first + second) + abelian_gluons_colour * abelian);
    }
    return {squares[left], squares[right]};
}

ByHelicity<Vec> tree_qqpp(const Point<Vec, 4>& point, const Model& model, double s, Flavour first, Flavour second) {
    return gluon_exchange_squared(point, model, s, first, second, false);
}

ByHelicity<Vec> tree_qqqq(const Point<Vec, 4>& point, const Model& model, double s, Flavour flavour) {
    return gluon_exchange_squared(point, model, s, flavour, flavour, true);
}

// Colour leaves only products of a direct and an exchanged amplitude, so all four quarks have one chirality.
ByFlavour<ByHelicity<Vec>> tree_qqqq_interference(const Point<Vec, 4>& point, const Model& model, double s) {
    const FourQuarks amplitudes(point);
    ByFlavour<ByHelicity<Vec>> result;
    for (const Helicity electron : helicities) {
        for (const Helicity quark : helicities) {
            std::array<ComplexVec, 2> strong;
            std::array<std::array<ComplexVec, 2>, 2> electroweak;  // [flavour][direct or exchanged]
            for (std::size_t i = 0; i < 2; ++i) {
                const LinePair& lines = i == 0 ? direct_lines : exchanged_lines;
                const ChiralLine first{lines[0], quark};
                const ChiralLine second{lines[1], quark};
                const std::array<ComplexVec, 2> emitted = {amplitudes.from_quarks(second, first, electron),
                                                           amplitudes.from_quarks(first, second, electron)};
                const ComplexVec boson_pair = amplitudes.from_leptons(first, second, electron);
                strong[i] = emitted[0] + emitted[1];
                for (const Flavour flavour : {up, down}) {
                    const Fermion& type = quark_types[flavour];
                    const std::complex<double> g_q = model.z_coupling(type, quark);
                    const std::complex<double> g_e = model.z_coupling(electron_type, electron);
                    ComplexVec from_quarks = broadcast(0.0);
                    ComplexVec from_leptons = boson_pair;
                    for (std::size_t j = 0; j < 2; ++j) {
                        const Vec& mass2 = amplitudes.mass2(lines[j]);
                        from_quarks = from_quarks +
                                      mass2 * boson_exchange(model, square(type.charge), g_q * g_q, mass2) * emitted[j];
                        from_leptons =
                            from_leptons * boson_exchange(model, electron_type.charge * type.charge, g_e * g_q, mass2);
                    }
                    electroweak[flavour][i] =
                        broadcast(model.exchange(flavour, electron, quark, s)) * from_quarks + from_leptons;
                }
            }
            for (const Flavour flavour : {up, down}) {
                const ComplexVec product =
                    electroweak[flavour][0] * conj(strong[1]) + electroweak[flavour][1] * conj(strong[0]);
                result[flavour][electron][quark] =
                    -32 * colour_count * c_f *
                    (product * broadcast(std::conj(model.exchange(flavour, electron, quark, s)))).re;
            }
        }
    }
    result[bottom] = result[down];
    return result;
}

}  // namespace ewjets::inline EWJETS_UNIT
