#pragma once

#include <array>
#include <functional>
#include <span>

#include "ewjets/result.hpp"

/// The weighted events of a run (docs/events.md).
namespace ewjets {

/// With all of the run's corrections; without the electroweak ones; at leading order.
inline constexpr std::array<const char*, 3> event_weight_names = {"Default", "QCD", "LO"};

/// In pb, couplings included.
using EventWeights = std::array<double, event_weight_names.size()>;

struct WeightedEvent {
    Event event;
    EventWeights weights{};
};

/// The set-up to run for events. Its points have all that a user's analysis may see, such as the azimuth.
/// Throws InputError if it has no histogram to say how near to the two-jet limit events are wanted.
[[nodiscard]] Setup with_events(Setup setup);

class EventSample {
  public:
    using Sink = std::function<void(std::span<const WeightedEvent> group)>;

    /// From a run of a set-up that with_events has made, in this process.
    explicit EventSample(Result result);

    /// The hadronic cross section, to which the weights add up, and its error.
    [[nodiscard]] const EventWeights& cross_section() const { return cross_section_; }
    [[nodiscard]] const EventWeights& cross_section_error() const { return cross_section_error_; }

    /// Goes through the run's points again, so the events give its histograms to rounding. A group is a real event
    /// with its counter-events. The last one is a two-jet event that holds the rest of the cross section.
    void for_each_group(const Sink& sink) const;

  private:
    Result result_;
    EventWeights cross_section_{};
    EventWeights cross_section_error_{};
};

}  // namespace ewjets
