#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "contributions/contributions.hpp"

namespace ewjets {

/// An event of a term, with a weight in nb for each of the term's coefficients.
struct TermEvent {
    Event event;
    std::vector<double> weights;
};

/// Shows the events that a run puts into its histograms.
class EventSource {
  public:
    /// Takes the events of one point: a real event and its counter-events.
    using Sink = std::function<void(std::span<const TermEvent> group)>;

    virtual ~EventSource() = default;

    /// `term` counts as make_contributions does. Events too near the two-jet limit for any of the histograms are
    /// left out, and so are the points that a run leaves out for a weight that is not finite.
    virtual void evaluate(std::size_t term, const PointBlock& points, const Sink& sink) = 0;
};

/// The set-up must have a custom selection; only then does a run give its events their full orientation.
[[nodiscard]] std::unique_ptr<EventSource> make_event_source(const Setup& setup, VectorUnit unit);

}  // namespace ewjets
