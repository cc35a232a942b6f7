#include "events/event_source.hpp"

#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(std::unique_ptr<EventSource> event_source_on_unit(const Setup& setup))

std::unique_ptr<EventSource> make_event_source(const Setup& setup, VectorUnit unit) {
    return EWJETS_ON_UNIT(unit, event_source_on_unit)(setup);
}

}  // namespace ewjets
