#include "figures.hpp"
#include "measure.hpp"
#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(double seconds_per_loop())
EWJETS_DECLARE_FOR_ALL_UNITS(double seconds_per_tree())

void bench::amplitudes() {
    const VectorUnit unit = preferred_vector_unit();
    against_baseline("electroweak loop, q qbar g", 0.016, 40,
                     [&](int) { return EWJETS_ON_UNIT(unit, seconds_per_loop)(); });
    against_baseline("tree, q qbar g gamma", 0.00011, 200,
                     [&](int) { return EWJETS_ON_UNIT(unit, seconds_per_tree)(); });
}

}  // namespace ewjets
