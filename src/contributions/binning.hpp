#pragma once

#include <vector>

#include "analysis/booking.hpp"
#include "contributions/contributions.hpp"
#include "contributions/distribution_sums.hpp"
#include "contributions/lane_sums.hpp"
#include "contributions/rate_sums.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Adds recorded events to a Tally. All that one point puts into a bin is summed first and counts as one weight.
class Binning {
  public:
    Binning(const Booking& booking, Target target, std::size_t component_count);

    [[nodiscard]] std::size_t slot_count() const { return slot_count_; }

    /// Adds one point in each lane. With `scales`, returns the points' importances, but for the jet rates.
    Vec add(Records& records, RowRange rows, Tally& tally, const double* scales);

    /// Ends a block of points, and completes their importances.
    void finish(Tally& tally, const ImportanceRequest* request);

  private:
    /// Adds the weights times factor(readings) to a slot that every event enters.
    template <class Factor>
    Vec add_to_all_lanes(const Records& records, RowRange rows, std::size_t slot, const double* scales,
                         const Factor& factor);

    const Booking& booking_;
    Target target_;
    std::size_t component_count_;
    std::size_t slot_count_;
    std::vector<std::size_t> lane_slots_;
    std::vector<LaneSums> lane_sums_;  ///< indexed like a Tally; empty without such slots
    std::vector<RateSums> rates_;
    DistributionSums distributions_;
};

}  // namespace ewjets::inline EWJETS_UNIT
