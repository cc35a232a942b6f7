#include "amplitudes/electroweak/couplings.hpp"

#include "amplitudes/electroweak/counterterms.hpp"
#include "amplitudes/electroweak/electron_vertex.hpp"
#include "amplitudes/electroweak/self_energies.hpp"

namespace ewjets::ew {
namespace {

constexpr double spoiling_factor = 1.01;

/// The couplings of a fermion of one helicity to the photon and the Z, in units of e.
struct Charges {
    Number photon;
    Number z;
};

Fermion isospin_partner(const Fermion& f) { return {f.charge - 2 * f.isospin, -f.isospin}; }

/// Everything that depends on s alone.
class SChannel {
  public:
    SChannel(const Model& model, double s, const loops::Parameters& parameters, const LightMasses& light,
             SpoiledTerm spoiled)
        : model_(model),
          photon_propagator_(1.0 / s),
          z_propagator_(1.0 / (s - model.mu_z2)),
          w_coupling2_(0.5 / model.sw2),
          counterterms_(model, parameters.uv_scale2),
          electron_vertex_(electron_vertex(model, s, parameters, light)),
          z_field_(weak_field_constant(parameters, z_mass, massless, {})),
          w_field_(weak_field_constant(parameters, w_mass, massless, {})),
          top_field_(weak_field_constant(parameters, w_mass, top_mass, TopQuark(model).yukawa2)),
          electron_field_(photonic_field_constant(parameters, light.electron)),
          quark_field_(photonic_field_constant(parameters, light.quark)) {
        const SelfEnergies self_energies(model, parameters.uv_scale2, s);
        sigma_photon_ = self_energies.photon().value;
        sigma_mixed_ = -self_energies.photon_z().value;  // here the photon couples to +Q
        sigma_z_ = self_energies.z().value - counterterms_.mu_z2;
        if (spoiled == SpoiledTerm::charge_counterterm) {
            counterterms_.charge *= spoiling_factor;
        } else if (spoiled == SpoiledTerm::quark_field_constant) {
            quark_field_.pole1 *= spoiling_factor;
            quark_field_.finite *= spoiling_factor;
        }
    }

    [[nodiscard]] Couplings couplings(Flavour flavour, Helicity electron, Helicity quark) const {
        const Fermion& quark_type = quark_types[flavour];
        const Charges e = charges(electron_type, electron);
        const Charges q = charges(quark_type, quark);
        const Number tree = exchange(e, q);
        const Number per_tree = inverse(tree);

        Couplings c;
        c.tree = norm(tree);
        c.weak_factor = per_tree * (self_energy_insertions(e, q) + exchange(shift(electron_type, electron), q) +
                                    exchange(e, shift(quark_type, quark))) +
                        square(e.z) * (electron_vertex_.z + z_field_) + square(q.z) * z_field_;
        if (electron == left) {
            const Number neutrino = per_tree * exchange(charges(isospin_partner(electron_type), left), q);
            c.weak_factor +=
                w_coupling2_ * (electron_vertex_.w_external + neutrino * electron_vertex_.w_internal + w_field_);
        }
        if (quark == left) {
            c.weak_factor += w_coupling2_ * (flavour == bottom ? top_field_ : w_field_);
            c.w_external = w_coupling2_;
            c.w_internal = w_coupling2_ * per_tree * exchange(e, charges(isospin_partner(quark_type), left));
            c.w_internal_flipped = w_coupling2_ * per_tree * exchange(e, charges(isospin_partner(quark_type), right));
        }
        using Integral = loops::Integral<double>;
        for (const auto power : {&Integral::pole2, &Integral::pole1, &Integral::finite}) {
            c.photonic_factor.*power = square(e.photon) * (electron_vertex_.photon.*power + electron_field_.*power) +
                                       square(q.photon) * quark_field_.*power;
        }
        c.photon_on_quark = square(q.photon);
        c.z_on_quark = square(q.z);
        // Each line has one coupling more than at tree level, which changes sign on a right-handed line.
        const Number box = electron == quark ? per_tree : -per_tree;
        c.two_photons = box * square(e.photon * q.photon);
        c.photon_and_z = box * e.photon * q.photon * e.z * q.z;
        c.two_z = box * square(e.z * q.z);
        c.two_w = box * square(w_coupling2_);
        return c;
    }

  private:
    [[nodiscard]] Charges charges(const Fermion& f, Helicity helicity) const {
        return {f.charge, model_.z_coupling(f, helicity)};
    }

    /// The change of the charges through the counterterms of e and s_w.
    [[nodiscard]] Charges shift(const Fermion& f, Helicity helicity) const {
        const Number sw2 = model_.sw2;
        const Number cw2 = model_.cw2;
        const double isospin = helicity == left ? f.isospin : 0.0;
        const Number z_by_sw = (isospin * (sw2 - cw2) / sw2 - f.charge) / (cw2 * sqrt(cw2));
        const Charges g = charges(f, helicity);
        return {counterterms_.charge * g.photon, counterterms_.charge * g.z + counterterms_.sw * z_by_sw};
    }

    [[nodiscard]] Number exchange(const Charges& e, const Charges& q) const {
        return e.photon * q.photon * photon_propagator_ + e.z * q.z * z_propagator_;
    }

    [[nodiscard]] Number self_energy_insertions(const Charges& e, const Charges& q) const {
        return -(e.photon * q.photon * square(photon_propagator_) * sigma_photon_ +
                 (e.photon * q.z + e.z * q.photon) * photon_propagator_ * z_propagator_ * sigma_mixed_ +
                 e.z * q.z * square(z_propagator_) * sigma_z_);
    }

    const Model& model_;
    Number photon_propagator_;
    Number z_propagator_;
    Number w_coupling2_;
    Counterterms counterterms_;
    ElectronVertex electron_vertex_;
    Number z_field_;
    Number w_field_;
    Number top_field_;
    loops::Integral<double> electron_field_;
    loops::Integral<double> quark_field_;
    Number sigma_photon_;
    Number sigma_mixed_;
    Number sigma_z_;
};

}  // namespace

CouplingTable couplings_at(const Model& model, double s, const loops::Parameters& parameters, const LightMasses& light,
                           SpoiledTerm spoiled) {
    const SChannel s_channel(model, s, parameters, light, spoiled);
    CouplingTable table;
    for (const Flavour flavour : flavours) {
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                table[flavour][electron][quark] = s_channel.couplings(flavour, electron, quark);
            }
        }
    }
    return table;
}

}  // namespace ewjets::ew
