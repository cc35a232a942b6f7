#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "ewjets/error.hpp"
#include "ewjets/setup.hpp"

/// Cards, the TOML form of a Setup (docs/card.md). Bad input throws InputError.
namespace ewjets {

struct LabelledSetup {
    std::string label;  ///< the scanned key's value, such as "172" or "two-cutoff"; fit for a file name
    Setup setup;
};

/// What a card asks for: one valid set-up, or one for each value of the key that it scans.
struct Card {
    std::vector<LabelledSetup> setups;
    std::string scanned_key;           ///< such as "beams.sqrt_s"; empty without a scan
    std::vector<std::string> notices;  ///< for the user, such as bins of a measurement that were dropped

    /// The set-up of a card without a scan.
    [[nodiscard]] Setup setup() const;
};

/// Each override is "section.key=value", with a TOML value or a bare word.
[[nodiscard]] Card read_card(const std::filesystem::path& path, const std::vector<std::string>& overrides = {});

/// The same from text. Files that it names are relative to the working directory.
[[nodiscard]] Card parse_card(std::string_view text, const std::vector<std::string>& overrides = {});

/// Applies the rules for cards to a set-up made in code.
void validate(const Setup& setup);

/// A card with every effective setting. Unless the set-up holds functions, reading the card gives it back exactly.
[[nodiscard]] std::string to_card(const Setup& setup);

}  // namespace ewjets
