#pragma once

#include <vector>

#include "analysis/booking.hpp"
#include "contributions/records.hpp"
#include "integration/integrand.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Fills one component of one jet rate. As a function of y_cut a point's weight is a sum of steps. They are gathered
/// for a whole block, so that the sums of each cut can stay in registers.
class RateSums {
  public:
    RateSums(const Booking::Rate& rate, std::size_t component, std::size_t slot_count)
        : rate_(&rate), component_(component), first_entry_(component * slot_count + rate.first_slot) {}

    void add(const Records& records, RowRange rows);

    /// Ends a block, and adds to the importances of its points if there is a request.
    void finish(Tally& tally, const ImportanceRequest* request);

  private:
    /// Counts for every y_cut up to `scale`.
    struct Step {
        Vec scale;
        Vec height;
    };

    template <bool Importances>
    void sum_cuts(std::size_t first_cut, Tally& tally, const ImportanceRequest* request) const;

    const Booking::Rate* rate_;
    std::size_t component_;
    std::size_t first_entry_;
    std::vector<Step> steps_;
    std::vector<std::size_t> ends_;  ///< of the steps of each vector of points
};

}  // namespace ewjets::inline EWJETS_UNIT
