#include "contributions/contributions.hpp"

#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(std::vector<Contribution> contributions_on_unit(const Setup& setup))

std::vector<Contribution> make_contributions(const Setup& setup, VectorUnit unit) {
    return EWJETS_ON_UNIT(unit, contributions_on_unit)(setup);
}

}  // namespace ewjets
