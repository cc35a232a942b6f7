#pragma once

#include <array>
#include <complex>

#include "amplitudes/trees.hpp"
#include "model/model.hpp"

/// Couplings summed over flavours and helicities, with the beams' polarisations.
/// No observable tells quark from antiquark, so every sum is averaged over their exchange.
namespace ewjets::inline EWJETS_UNIT {

/// The chance that an electron of either helicity meets a positron of the opposite one; 1/4 without polarisation.
[[nodiscard]] std::array<double, 2> helicity_weights(double electron_polarisation, double positron_polarisation);

/// A weighted sum of |Model::exchange|^2, as a function of s.
class SquaredExchange {
  public:
    void add(const Model& model, Flavour flavour, Helicity electron, Helicity quark, double weight);

    [[nodiscard]] Vec operator()(const Vec& s) const {
        const Vec distance = s - mu_z2_.real();
        const Vec mixed = mixed_.real() * distance - mixed_.imag() * mu_z2_.imag();
        return (photon_ * (square(distance) + square(mu_z2_.imag())) + s * (2.0 * mixed + z_ * s)) /
               (square(s) * (square(distance) + square(mu_z2_.imag())));
    }
    [[nodiscard]] double at(double s) const { return lane((*this)(Vec(s)), 0); }

  private:
    std::complex<double> mu_z2_;
    double photon_ = 0.0;
    std::complex<double> mixed_;
    double z_ = 0.0;
};

/// The factors of a HelicityPair.
struct BornCouplings {
    BornCouplings(const Model& model, const Beams& beams);

    SquaredExchange even;                    ///< of equal + opposite
    SquaredExchange even_q2;                 ///< the same, weighted with Q_q^2
    SquaredExchange odd;                     ///< of equal - opposite, weighted with Q_q
    std::array<SquaredExchange, 2> flipped;  ///< `even` after the electron's, the positron's spin has flipped
};

/// The factors of a PhotonEmission, for a fixed beam energy.
class EmissionCouplings {
  public:
    /// The factors at one mass of the hadrons.
    struct AtMass {
        std::array<PhotonEmission, 2> by_electron;

        [[nodiscard]] Vec operator()(const ByHelicity<PhotonEmission>& squares) const;
    };

    EmissionCouplings(const Model& model, const Beams& beams, double s);

    [[nodiscard]] AtMass at(const Vec& hadronic_s) const;

  private:
    struct ForElectron {
        SquaredExchange initial;
        double final = 0.0;
        std::complex<double> interference_photon;
        std::complex<double> interference_z;
    };

    std::complex<double> mu_z2_;
    std::array<ForElectron, 2> by_electron_;
};

}  // namespace ewjets::inline EWJETS_UNIT
