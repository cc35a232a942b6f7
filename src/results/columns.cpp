#include <stdexcept>

#include "ewjets/prediction.hpp"

namespace ewjets {

const std::optional<Estimate>& Cells::operator[](std::string_view column) const {
    const auto found = cells_.find(column);
    if (found == cells_.end()) {
        throw std::out_of_range("there is no column '" + std::string(column) + "'");
    }
    return found->second;
}

void Cells::set(std::string_view column, const std::optional<Estimate>& cell) { cells_[std::string(column)] = cell; }

std::vector<Column> bin_columns() {
    return {
        {"A", "tree-level q qbar g over sigma_0, without alpha_s/(2 pi)"},
        {"gamma", "tree-level q qbar gamma over sigma_0, without alpha/(2 pi)"},
        {"delta_A", "electroweak correction to A, without alpha/(2 pi)"},
        {"rel_weak", "weak loops, relative to A"},
        {"rel_nlo", "complete O(alpha) correction, relative to A"},
        {"rel_ll", "higher-order initial-state radiation, relative to A"},
        {"rel_ew", "relative O(alpha) correction to the distribution over sigma_had"},
        {"rel_ew_ll", "the same for higher-order initial-state radiation"},
        {"rel_four_quark", "four-quark part of rel_nlo"},
        {"B", "NLO QCD coefficient over sigma_0 at mu = sqrt(s)"},
        {"qcd_lo", "LO QCD over sigma_had"},
        {"qcd_nlo", "NLO QCD over sigma_had"},
        {"qcd_nnlo", "NNLO QCD over sigma_had"},
        {"qcd", "QCD over sigma_had, at the highest order known"},
        {"additive", "qcd plus the electroweak correction"},
        {"product", "qcd times the relative electroweak correction"},
        {"qcd_min", "lower end of the scale band of qcd"},
        {"qcd_max", "upper end of the scale band of qcd"},
        {"additive_min", "lower end of the scale band of additive"},
        {"additive_max", "upper end of the scale band of additive"},
        {"product_min", "lower end of the scale band of product"},
        {"product_max", "upper end of the scale band of product"},
    };
}

std::vector<Column> total_columns() {
    return {
        {"born", "Born cross section sigma_0 in nb"},
        {"rel_weak", "weak loops, relative to born"},
        {"rel_nlo", "complete O(alpha) correction, relative to born"},
        {"rel_ll", "higher-order initial-state radiation, relative to born"},
        {"K1", "NLO QCD coefficient, relative to born, without alpha_s/(2 pi)"},
    };
}

}  // namespace ewjets
