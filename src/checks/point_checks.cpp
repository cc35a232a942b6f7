#include "checks/point_checks.hpp"

#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(Verdicts regulator_verdicts(const Setup& setup, Fault fault))
EWJETS_DECLARE_FOR_ALL_UNITS(Verdicts pole_verdicts(const Setup& setup, Fault fault))
EWJETS_DECLARE_FOR_ALL_UNITS(Verdicts limit_verdicts(const Setup& setup, Fault fault))

Verdicts check_regulators(const Setup& setup, Fault fault) {
    return EWJETS_ON_UNIT(preferred_vector_unit(), regulator_verdicts)(setup, fault);
}

Verdicts check_poles(const Setup& setup, Fault fault) {
    return EWJETS_ON_UNIT(preferred_vector_unit(), pole_verdicts)(setup, fault);
}

Verdicts check_limits(const Setup& setup, Fault fault) {
    return EWJETS_ON_UNIT(preferred_vector_unit(), limit_verdicts)(setup, fault);
}

}  // namespace ewjets
