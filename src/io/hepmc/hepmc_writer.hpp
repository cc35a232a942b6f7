#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "events/event_sample.hpp"

namespace ewjets {

struct EventCount {
    std::uint64_t groups = 0;
    std::uint64_t events = 0;
};

/// Hands the sample to `write`, piece by piece, in HepMC3's ASCII format. The events of a group share their number.
EventCount write_hepmc(const EventSample& sample, double sqrt_s, const std::function<void(std::string_view)>& write);

}  // namespace ewjets
