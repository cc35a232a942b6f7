#include "io/card/keys.hpp"

namespace ewjets {

std::vector<CardKey> keys_of(Setup& setup) {
    constexpr AllowedRange any{};
    constexpr AllowedRange positive{.lo = 0, .with_lo = false};
    constexpr AllowedRange energy{10, 3000};
    constexpr AllowedRange heavy_mass{1, 10'000};
    constexpr AllowedRange regulator{1e-20, 1e20};
    constexpr AllowedRange polarisation{-1, 1};
    constexpr AllowedRange fraction{0, 1, false, false};
    constexpr AllowedRange fraction_or_one{0, 1, false, true};
    constexpr AllowedRange fraction_or_zero{0, 1, true, false};
    Beams& beams = setup.beams;
    ModelInputs& model = setup.model;
    Selection& cuts = setup.selection;
    Regulators& regulators = setup.regulators;
    RunSettings& run = setup.run;
    return {
        {"beams.sqrt_s", &beams.sqrt_s, energy, "GeV, or \"MZ\" for the pole mass of the Z", "MZ"},
        {"beams.electron_polarisation", &beams.electron_polarisation, polarisation, "-1 is left-handed"},
        {"beams.positron_polarisation", &beams.positron_polarisation, polarisation, "+1 is right-handed"},

        {"model.g_mu", &model.g_mu, {1e-9, 1e-2}, "the Fermi constant in 1/GeV^2"},
        {"model.inverse_alpha", &model.inverse_alpha, {10, 1e9}, "1/alpha(0)"},
        {"model.alpha_s_mz", &model.alpha_s_mz, {0, 0.25, false}, "alpha_s(M_Z) in the MS-bar scheme"},
        {"model.z_mass", &model.z_mass, energy, "GeV; W and Z as LEP quotes them, with running widths"},
        {"model.z_width", &model.z_width, positive, "GeV"},
        {"model.w_mass", &model.w_mass, heavy_mass, "GeV"},
        {"model.w_width", &model.w_width, positive, "GeV"},
        {"model.top_mass", &model.top_mass, heavy_mass, "GeV"},
        {"model.higgs_mass", &model.higgs_mass, heavy_mass, "GeV"},
        {"model.electron_mass", &model.electron_mass, {1e-12, 1}, "GeV; enters only through logarithms"},
        {"model.fragmentation_mu0", &model.fragmentation_mu0, regulator, "GeV; mu_0 of ALEPH's photon fragmentation"},
        {"model.fragmentation_c", &model.fragmentation_c, {-1000, 1000}, "C of the same function"},

        {"selection.cos_theta_max", &cuts.cos_theta_max, fraction_or_one, "particles nearer to a beam go unseen"},
        {"selection.s_fraction_min", &cuts.s_fraction_min, fraction_or_zero, "the least s'/s of what is seen"},
        {"selection.photon_fraction_max", &cuts.photon_fraction_max, fraction_or_one,
         "veto a jet whose photon has more of its energy"},
        {"selection.photon_y_cut", &cuts.photon_y_cut, fraction, "Durham resolution of the jets in that veto"},

        {"run.corrections", &run.corrections, any, R"(any of "ew", "qcd"; [] is leading order)"},
        {"run.method", &run.method, any, R"("subtraction", "two-cutoff" or "one-cutoff")"},
        {"run.precision", &run.precision, fraction, "of every relative correction, in every bin"},
        {"run.points", &run.points, {1, 1e18}, "a fixed budget in place of the precision", "none"},
        {"run.max_seconds", &run.max_seconds, positive, "stop after this time, with a valid result", "none"},
        {"run.seed", &run.seed, any, "runs that differ only in their seeds can be merged"},
        {"run.threads", &run.threads, {1, 4096}, "the result does not depend on it", "all"},
        {"run.delta_soft", &run.delta_soft, fraction, "two-cutoff: the soft cut, 2 E / sqrt(s)"},
        {"run.delta_collinear", &run.delta_collinear, fraction, "two-cutoff: the collinear cut, 1 - cos(theta)"},
        {"run.y_min", &run.y_min, fraction, "one-cutoff: the cut on s_ij / s"},
        {"run.dipole_alpha", &run.dipole_alpha, fraction_or_one, "the share of phase space that QCD dipoles cover"},
        {"run.technical_cut", &run.technical_cut, {0, 1e-2, false}, "real points with a smaller s_ij / s are dropped"},

        {"regulators.scheme", &regulators.scheme, any, R"("dimensional" or "mass"; no result depends on this section)"},
        {"regulators.uv_scale", &regulators.uv_scale, regulator, "GeV", "sqrt_s"},
        {"regulators.ir_scale", &regulators.ir_scale, regulator, "GeV", "sqrt_s"},
        {"regulators.factorisation_scale", &regulators.factorisation_scale, regulator, "GeV", "sqrt_s"},
        {"regulators.photon_mass", &regulators.photon_mass, regulator, "GeV"},
        {"regulators.gluon_mass", &regulators.gluon_mass, regulator, "GeV"},
        {"regulators.quark_mass", &regulators.quark_mass, regulator, "GeV"},
    };
}

}  // namespace ewjets
