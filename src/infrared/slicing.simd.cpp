#include "infrared/slicing.hpp"

namespace ewjets::inline EWJETS_UNIT {

Slicing::Slicing(const Setup& setup, double s)
    : cuts_(setup.run),
      regulators_(setup.regulators),
      fragmentation_(setup, s),
      electron_mass_(setup.model.electron_mass),
      s_(s) {}

Vec Slicing::mixed_kernel(const ChargedEvent& /*event*/, Beam /*beam*/, const Vec& /*loss*/) const {
    return Vec::broadcast(0.0);
}

Vec Slicing::mixed_logarithm(const ChargedEvent& /*event*/) const { return Vec::broadcast(0.0); }

}  // namespace ewjets::inline EWJETS_UNIT
