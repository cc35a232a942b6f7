#include "infrared/fragmentation.hpp"

#include <cmath>

#include "numerics/dilog.hpp"

namespace ewjets::inline EWJETS_UNIT {

VetoedRange::VetoedRange(const Vec& photon_limit)
    : limit(photon_limit),
      kept(1.0 - limit),
      log_limit(xsimd::log(limit)),
      log_kept(xsimd::log(max(kept, Vec(1e-300)))),
      polynomial(0.5 * kept * (2.0 + kept)),
      splitting(-polynomial - 2.0 * log_limit),
      soft_log(log_limit * (0.5 * limit * (4.0 - limit) - log_limit) + 0.25 * kept * (6.0 + kept)),
      hard_log(splitting * log_kept - 2.0 * dilog(kept) + 0.25 * kept * (4.0 + kept)),
      spin_flip(kept * (1.0 - 0.5 * kept)) {}

Fragmentation::Fragmentation(const Setup& setup, double s)
    : scale2_(setup.regulators.factorisation_scale ? square(*setup.regulators.factorisation_scale) : s),
      log_scale_over_mu0_(std::log(scale2_ / square(setup.model.fragmentation_mu0))),
      constant_(setup.model.fragmentation_c) {}

Vec Fragmentation::measured(const VetoedRange& range) const {
    return log_scale_over_mu0_ * range.splitting - 2.0 * range.hard_log + constant_ * range.kept;
}

Vec Fragmentation::bare(const VetoedRange& range, double quark_mass2) const {
    return (std::log(quark_mass2 / scale2_) + 1.0) * range.splitting + 2.0 * range.soft_log + measured(range);
}

}  // namespace ewjets::inline EWJETS_UNIT
