#include "infrared/unresolved.hpp"

#include "infrared/integrated_dipoles.hpp"
#include "infrared/slicing.hpp"

namespace ewjets::inline EWJETS_UNIT {

std::unique_ptr<const UnresolvedEmission> make_unresolved_emission(const Setup& setup, double s) {
    switch (setup.run.method) {
        case Method::two_cutoff:
            return std::make_unique<TwoCutoffSlicing>(setup, s);
        case Method::one_cutoff:
            return std::make_unique<OneCutoffSlicing>(setup, s);
        case Method::subtraction:
            break;
    }
    return std::make_unique<IntegratedDipoles>(setup, s);
}

}  // namespace ewjets::inline EWJETS_UNIT
