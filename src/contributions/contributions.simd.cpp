#include "contributions/contributions.hpp"

#include "contributions/electroweak/terms.hpp"
#include "contributions/qcd/terms.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

template <std::size_t N>
void add_terms(const SharedCollision& collision, const SharedElectroweak& electroweak, Terms& terms) {
    add_born_terms<N>(collision, electroweak, terms);
    if (electroweak) {
        add_loop_term<N>(electroweak, terms);
        add_migration_terms<N>(electroweak, terms);
        add_real_terms<N>(electroweak, terms);
        if (collision->setup.run.method == Method::one_cutoff) {
            add_soft_excess_term<N>(collision, terms);
        }
        if constexpr (N == 3) {
            add_photon_jet_terms(electroweak, terms);
            add_four_quark_interference(collision, terms);
        }
    }
    if (collision->setup.run.corrections.qcd) {
        (N == 2 ? add_qcd_total : add_qcd_jets)(collision, terms);
    }
}

}  // namespace

Electroweak::Electroweak(const SharedCollision& shared)
    : collision(shared),
      unresolved(make_unresolved_emission(collision->setup, collision->s)),
      slicing(dynamic_cast<const Slicing*>(unresolved.get())),
      energy_loss(*collision, *unresolved),
      loops(collision) {}

Terms make_terms(const Setup& setup) {
    const auto collision = std::make_shared<const Collision>(setup);
    const auto electroweak = setup.run.corrections.ew ? std::make_shared<const Electroweak>(collision) : nullptr;
    Terms terms;
    add_terms<2>(collision, electroweak, terms);
    if (!setup.histograms.empty()) {
        add_terms<3>(collision, electroweak, terms);
    }
    return terms;
}

std::vector<Contribution> contributions_on_unit(const Setup& setup) {
    std::vector<Contribution> contributions;
    for (const auto& term : make_terms(setup)) {
        contributions.push_back(make_contribution(term, setup));
    }
    return contributions;
}

}  // namespace ewjets::inline EWJETS_UNIT
