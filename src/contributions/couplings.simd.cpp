#include "contributions/couplings.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

double photon_couplings(Flavour flavour) { return electron_type.charge * quark_types[flavour].charge; }

std::complex<double> z_couplings(const Model& model, Flavour flavour, Helicity electron, Helicity quark) {
    return model.z_coupling(electron_type, electron) * model.z_coupling(quark_types[flavour], quark);
}

/// The factor 1/2 in `share` averages over the exchange of quark and antiquark.
template <class Use>
void for_each_state(const Use& use) {
    for (const Flavour flavour : flavours) {
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                use(flavour, electron, quark, 0.5 * flavour_multiplicity[flavour]);
            }
        }
    }
}

}  // namespace

std::array<double, 2> helicity_weights(double electron_polarisation, double positron_polarisation) {
    return {0.25 * (1.0 - electron_polarisation) * (1.0 + positron_polarisation),
            0.25 * (1.0 + electron_polarisation) * (1.0 - positron_polarisation)};
}

void SquaredExchange::add(const Model& model, Flavour flavour, Helicity electron, Helicity quark, double weight) {
    const std::complex<double> z = z_couplings(model, flavour, electron, quark);
    mu_z2_ = model.mu_z2;
    photon_ += weight * square(photon_couplings(flavour));
    mixed_ += weight * photon_couplings(flavour) * z;
    z_ += weight * std::norm(z);
}

BornCouplings::BornCouplings(const Model& model, const Beams& beams) {
    const auto weights = helicity_weights(beams.electron_polarisation, beams.positron_polarisation);
    const auto electron_flipped = helicity_weights(-beams.electron_polarisation, beams.positron_polarisation);
    const auto positron_flipped = helicity_weights(beams.electron_polarisation, -beams.positron_polarisation);
    for_each_state([&](Flavour flavour, Helicity electron, Helicity quark, double share) {
        const double charge = quark_types[flavour].charge;
        const double weight = share * weights[electron];
        even.add(model, flavour, electron, quark, weight);
        even_q2.add(model, flavour, electron, quark, weight * square(charge));
        odd.add(model, flavour, electron, quark, weight * (electron == quark ? charge : -charge));
        flipped[0].add(model, flavour, electron, quark, share * electron_flipped[electron]);
        flipped[1].add(model, flavour, electron, quark, share * positron_flipped[electron]);
    });
}

EmissionCouplings::EmissionCouplings(const Model& model, const Beams& beams, double s) : mu_z2_(model.mu_z2) {
    const auto weights = helicity_weights(beams.electron_polarisation, beams.positron_polarisation);
    for_each_state([&](Flavour flavour, Helicity electron, Helicity quark, double share) {
        const double weight = share * weights[electron];
        const std::complex<double> exchange = model.exchange(flavour, electron, quark, s);
        const std::complex<double> interference =
            (quark == left ? 2.0 : -2.0) * weight * photon_couplings(flavour) * std::conj(exchange);
        ForElectron& sums = by_electron_[electron];
        sums.initial.add(model, flavour, electron, quark, weight * square(electron_type.charge));
        sums.final += weight * square(quark_types[flavour].charge) * std::norm(exchange);
        sums.interference_photon += interference * photon_couplings(flavour);
        sums.interference_z += interference * z_couplings(model, flavour, electron, quark);
    });
}

EmissionCouplings::AtMass EmissionCouplings::at(const Vec& hadronic_s) const {
    const Vec photon = 1.0 / hadronic_s;
    const ComplexVec z = inverse({hadronic_s - mu_z2_.real(), Vec(-mu_z2_.imag())});
    const auto factors = [&](const ForElectron& sums) -> PhotonEmission {
        return {sums.initial(hadronic_s), Vec(sums.final),
                photon * broadcast(sums.interference_photon) + broadcast(sums.interference_z) * z};
    };
    return {{factors(by_electron_[left]), factors(by_electron_[right])}};
}

Vec EmissionCouplings::AtMass::operator()(const ByHelicity<PhotonEmission>& squares) const {
    Vec sum(0.0);
    for (const Helicity electron : helicities) {
        const auto& [left_quark, right_quark] = squares[electron];
        const PhotonEmission& factors = by_electron[electron];
        sum += factors.initial * (left_quark.initial + right_quark.initial) +
               factors.final * (left_quark.final + right_quark.final) +
               (factors.interference * (left_quark.interference - right_quark.interference)).re;
    }
    return sum;
}

}  // namespace ewjets::inline EWJETS_UNIT
