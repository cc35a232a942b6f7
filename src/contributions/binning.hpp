#pragma once

#include <vector>

#include "analysis/booking.hpp"
#include "contributions/contributions.hpp"
#include "contributions/distribution_sums.hpp"
#include "contributions/records.hpp"
#include "integration/integrand.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Adds recorded events to a Tally. All that one point puts into a bin is summed first and counts as one weight.
class Binning {
  public:
    Binning(const Booking& booking, Target target, std::size_t component_count);

    [[nodiscard]] std::size_t slot_count() const { return slot_count_; }

    /// Adds one point in each lane. With `scales`, returns the points' importances.
    Vec add(Records& records, RowRange rows, Tally& tally, const double* scales);

    /// Ends a block of points.
    void finish(Tally& tally);

  private:
    /// Sums for a slot that nearly every event enters, kept apart for each lane.
    struct LaneSums {
        Vec sum = Vec(0.0);
        Vec squares = Vec(0.0);
        Vec largest = Vec(0.0);
    };

    Vec add_to_slot(std::size_t component, std::size_t slot, const Vec& weight, const double* scales);

    /// Adds the weights times factor(readings) to one such slot.
    template <class Factor>
    Vec add_to_all_lanes(const Records& records, RowRange rows, std::size_t slot, const double* scales,
                         const Factor& factor);
    Vec add_to_rates(const Records& records, RowRange rows, const double* scales);
    Vec add_to_moments(const Records& records, RowRange rows, const double* scales);

    const Booking& booking_;
    Target target_;
    std::size_t component_count_;
    std::size_t slot_count_;
    std::vector<std::size_t> lane_slots_;
    std::vector<LaneSums> lane_sums_;  ///< indexed like a Tally
    DistributionSums distributions_;
};

}  // namespace ewjets::inline EWJETS_UNIT
