#pragma once

#include <string>
#include <vector>

#include "ewjets/setup.hpp"

/// The words that a card has for the members of each enumeration, in its order.
namespace ewjets {

[[nodiscard]] inline std::vector<std::string> card_words(Observable /*any*/) {
    return {"one_minus_thrust",
            "heavy_jet_mass",
            "wide_broadening",
            "total_broadening",
            "c_parameter",
            "y23",
            "eec",
            "r2",
            "r3",
            "r4",
            "custom"};
}
[[nodiscard]] inline std::vector<std::string> card_words(JetAlgorithm /*any*/) { return {"durham", "jade"}; }
[[nodiscard]] inline std::vector<std::string> card_words(Recombination /*any*/) { return {"E", "E0", "P", "P0"}; }
[[nodiscard]] inline std::vector<std::string> card_words(Regularisation /*any*/) { return {"dimensional", "mass"}; }
[[nodiscard]] inline std::vector<std::string> card_words(Method /*any*/) {
    return {"subtraction", "two-cutoff", "one-cutoff"};
}

template <typename Enumeration>
[[nodiscard]] std::string card_word(Enumeration member) {
    return card_words(member).at(static_cast<std::size_t>(member));
}

}  // namespace ewjets
