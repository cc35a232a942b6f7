#pragma once

#include <vector>

#include "analysis/booking.hpp"
#include "contributions/records.hpp"
#include "integration/integrand.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Fills the histograms with edges. Lanes go to different bins, so the last step is scalar; before it, the events of
/// a point that share a bin are added up in vectors.
class DistributionSums {
  public:
    DistributionSums(const Booking& booking, std::size_t component_count)
        : booking_(booking), component_count_(component_count) {}

    /// With `scales`, returns the points' importances.
    Vec add(const Records& records, RowRange rows, Tally& tally, const double* scales);

  private:
    template <std::size_t Components>
    Vec add_with(const Records& records, RowRange rows, Tally& tally, const double* scales);

    /// Adds each of the entries [first, end) to the earliest one in the same slot.
    template <std::size_t Components>
    void join(std::size_t first, std::size_t end);

    template <std::size_t Components, bool Importances>
    Vec flush(std::size_t entry_count, Tally& tally, const double* scales) const;

    const Booking& booking_;
    std::size_t component_count_;
    std::vector<Vec> slots_;    ///< by entry; negative in a lane without one
    std::vector<Vec> weights_;  ///< by entry, then component
};

}  // namespace ewjets::inline EWJETS_UNIT
