#pragma once

#include <optional>

#include "results/integrals.hpp"

/// The perturbative expansion of arXiv:1003.0986, section 2.1. The names are the columns of docs/results.md.
namespace ewjets {

/// Empty if the run left out a correction that it needs, or if it is a ratio without a denominator.
using Quantity = std::optional<Linearised>;

/// Each over 2 pi, at mu = sqrt(s).
struct ExpansionParameters {
    /// Throws InputError if alpha_s is not perturbative at this energy.
    ExpansionParameters(const ModelInputs& inputs, double sqrt_s);

    double alpha;
    double alpha_s_five_flavours;
    double alpha_s_with_top;
};

/// Corrections relative to the Born term of a bin or of the hadronic cross section.
struct RelativeCorrections {
    Linearised weak;
    Linearised nlo;
    Linearised four_quark;
    Linearised first_ll;  ///< the leading logarithms within `nlo`
    Linearised ll;
};

struct TotalExpansion {
    TotalExpansion(const Integrals& integrals, const Corrections& corrections, const ExpansionParameters& parameters);

    Linearised born;  ///< sigma_0 in nb
    std::optional<RelativeCorrections> relative;
    Quantity k1;
};

struct BinExpansion {
    BinExpansion(const Integrals& integrals, std::size_t bin, const TotalExpansion& total,
                 const ExpansionParameters& parameters);

    Quantity a;
    Quantity b;
    Quantity gamma;
    Quantity delta_a;
    std::optional<RelativeCorrections> relative;
    Quantity rel_ew;
    Quantity rel_ew_ll;

    /// Over sigma_had, the factors of alpha_s / (2 pi) in delta_EW + delta_EW,LL, and in its weak part.
    Quantity normalised_ew;
    Quantity normalised_weak;
};

}  // namespace ewjets
