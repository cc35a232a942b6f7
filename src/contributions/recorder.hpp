#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "analysis/booking.hpp"
#include "contributions/records.hpp"
#include "contributions/user_events.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Takes a term's weighted events and measures them.
class Recorder {
  public:
    /// `user_events` is null unless the user's own functions need to see the events.
    Recorder(const Booking& booking, Records& records, UserEvents* user_events, const Vec& jacobian)
        : booking_(booking), records_(records), user_events_(user_events), jacobian_(jacobian) {}

    /// Lanes that did not pass the selection are ignored, whatever their weights.
    template <std::size_t N>
    void record(const Observed<N>& event, std::initializer_list<Vec> weights) {
        if (xsimd::none(event.passed)) {
            return;
        }
        const std::size_t row = records_.append();
        Vec* out = records_.weights(row);
        for (const Vec& weight : weights) {
            *out++ = where(event.passed, jacobian_ * weight);
        }
        if constexpr (N > 2) {
            booking_.measure(event, records_.readings(row));
        }
        if (user_events_ != nullptr) {
            user_events_->add(row, event.passed, event.lab, event.content);
        }
    }

    /// Whether the user's own functions see the events.
    [[nodiscard]] bool shows_events() const { return user_events_ != nullptr; }

    std::size_t rescued = 0;  ///< points that needed higher precision; one whose accuracy is lost has a NaN weight

  private:
    const Booking& booking_;
    Records& records_;
    UserEvents* user_events_;
    Vec jacobian_;
};

}  // namespace ewjets::inline EWJETS_UNIT
