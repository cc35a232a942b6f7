#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "ewjets/setup.hpp"
#include "io/card/card_value.hpp"

namespace ewjets {

/// What reading a card needs besides the card.
struct CardContext {
    bool stored = false;  ///< the card mirrors a Setup: it may name functions, and reads no other file
    std::filesystem::path folder{};
    std::vector<std::string> notices{};
};

[[nodiscard]] std::vector<std::string> histogram_keys();

/// One [[histogram]] section. Bins from a data file are those measured at `sqrt_s`.
[[nodiscard]] Histogram read_histogram(const Setting& section, double sqrt_s, CardContext& context);

/// The inverse, with the bins written out.
[[nodiscard]] CardValue histogram_value(const Histogram& histogram);

}  // namespace ewjets
