#include <stdexcept>

#include "contributions/contributions.hpp"

namespace ewjets {

// Weak: the definition in src/contributions takes its place.
[[gnu::weak]] std::vector<Contribution> make_contributions(const Setup& /*setup*/, VectorUnit /*unit*/) {
    throw std::runtime_error("this build has no contributions");
}

}  // namespace ewjets
