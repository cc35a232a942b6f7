#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ewjets/events.hpp"

/// Everything that defines a run. The members mirror the card (docs/card.md); energies and masses are in GeV.
namespace ewjets {

struct Beams {
    std::optional<double> sqrt_s;        ///< empty: the pole mass of the Z
    double electron_polarisation = 0.0;  ///< -1 is left-handed
    double positron_polarisation = 0.0;  ///< +1 is right-handed

    bool operator==(const Beams&) const = default;
};

/// W and Z as LEP quotes them, with running widths.
struct ModelInputs {
    double g_mu = 1.16637e-5;
    double inverse_alpha = 137.03599911;
    double alpha_s_mz = 0.1176;
    double z_mass = 91.1876;
    double z_width = 2.4952;
    double w_mass = 80.403;
    double w_width = 2.141;
    double top_mass = 171.0;
    double higgs_mass = 120.0;
    double electron_mass = 0.51099892e-3;
    double fragmentation_mu0 = 0.22;  ///< mu_0 and C of ALEPH's quark-to-photon fragmentation function
    double fragmentation_c = -12.1;

    bool operator==(const ModelInputs&) const = default;
};

/// The event selection of arXiv:1003.0986, section 5.1.
struct Selection {
    double cos_theta_max = 0.965;
    double s_fraction_min = 0.81;
    double photon_fraction_max = 0.9;
    double photon_y_cut = 0.002;

    bool operator==(const Selection&) const = default;
};

enum class Regularisation { dimensional, mass };

/// Unphysical masses and scales. No result depends on them.
struct Regulators {
    Regularisation scheme = Regularisation::dimensional;
    std::optional<double> uv_scale;             ///< empty: sqrt(s)
    std::optional<double> ir_scale;             ///< empty: sqrt(s)
    std::optional<double> factorisation_scale;  ///< of the fragmentation function; empty: sqrt(s)
    double photon_mass = 1e-6;
    double gluon_mass = 1e-6;
    double quark_mass = 1e-3;

    bool operator==(const Regulators&) const = default;
};

/// How soft and collinear emission is treated in the electroweak correction.
enum class Method { subtraction, two_cutoff, one_cutoff };

struct Corrections {
    bool ew = true;
    bool qcd = false;

    bool operator==(const Corrections&) const = default;
};

struct RunSettings {
    Corrections corrections;
    Method method = Method::subtraction;
    double delta_soft = 2e-4;
    double delta_collinear = 1e-5;
    double y_min = 1e-7;
    double dipole_alpha = 1.0;     ///< the share of phase space that the QCD dipoles cover
    double technical_cut = 1e-10;  ///< a real point with a singular s_ij/s below this is dropped with its dipoles
    double precision = 1e-3;
    std::optional<std::uint64_t> points;  ///< a fixed total budget in place of a precision
    std::uint64_t seed = 1;
    std::optional<unsigned> threads;  ///< empty: all cores
    std::optional<double> max_seconds;

    bool operator==(const RunSettings&) const = default;
};

enum class Observable {
    one_minus_thrust,
    heavy_jet_mass,
    wide_broadening,
    total_broadening,
    c_parameter,
    y23,
    eec,  ///< the energy-energy correlation, in the angle chi (radians)
    r2,
    r3,
    r4,
    custom,
};

enum class JetAlgorithm { durham, jade };
enum class Recombination { e, e0, p, p0 };

/// Exactly one of `edges`, `y_cuts` (jet rates) and `moments` (event shapes) is filled, in rising order.
struct Histogram {
    Observable observable = Observable::one_minus_thrust;
    std::vector<double> edges{};
    std::vector<double> y_cuts{};
    std::vector<double> moments{};                  ///< the powers n of <y^n>
    JetAlgorithm algorithm = JetAlgorithm::durham;  ///< for y23 and the jet rates
    Recombination recombination = Recombination::e;
    std::string name{};        ///< optional for a built-in observable; identifies a custom one
    std::string title{};       ///< free text for plots and exports
    EventFunction function{};  ///< computes a custom observable; not stored with a result

    [[nodiscard]] std::size_t bin_count() const {
        return edges.empty() ? y_cuts.size() + moments.size() : edges.size() - 1;
    }
};

/// A further cut, on the hadronic cross section and on every histogram. An event stays if its value is not zero.
struct CustomSelection {
    std::string name;
    EventFunction function;  ///< not stored with a result
};

struct Setup {
    std::string title;
    Beams beams;
    ModelInputs model;
    Selection selection;
    Regulators regulators;
    RunSettings run;
    std::vector<Histogram> histograms;
    std::vector<CustomSelection> custom_selections;
};

}  // namespace ewjets
