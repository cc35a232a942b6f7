#pragma once

#include "contributions/collision.hpp"
#include "infrared/dipoles.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The squared amplitude for N partons and a photon, summed over flavours and helicities.
[[nodiscard]] Vec real_emission(const Collision& collision, const Point<Vec, 3>& point);
[[nodiscard]] Vec real_emission(const Collision& collision, const Point<Vec, 4>& point);

template <std::size_t N>
struct CounterEvent {
    Observed<N> observed;
    Vec value;  ///< in the units of real_emission
};

/// Receives the counter-events of a real point.
template <std::size_t N>
class CounterEventSink {
  public:
    virtual ~CounterEventSink() = default;
    virtual void take(CounterEvent<N>& event) = 0;
};

/// Eq. `def_subtractionij`: all dipoles of a real point. Those that no lane can pass with may be skipped.
template <std::size_t N>
void subtraction_terms(const Collision& collision, const Point<Vec, N + 1>& point, CounterEventSink<N>& sink);

}  // namespace ewjets::inline EWJETS_UNIT
