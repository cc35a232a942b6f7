#pragma once

#include <string>

#include "io/data/spelling.hpp"

/// The names of axes, for tables, exports and plots.
namespace ewjets {

struct Label {
    std::string plain;
    std::string tex;  ///< without the dollar signs
};

/// The observable as a variable, such as "1-T"; "ycut" for a jet rate.
[[nodiscard]] Label variable_label(Observable observable);

/// What x is, such as "T", "-ln(y23)" or "n".
[[nodiscard]] Label x_label(const Spelling& spelling);

/// The measured quantity, such as "1/sigma_had dsigma/dT", "R3" or "<(1-T)^n>". `norm` is "had" or "0".
[[nodiscard]] Label y_label(const Spelling& spelling, const std::string& norm = "had");

/// Such as "Thrust" or "Durham three-jet rate".
[[nodiscard]] std::string long_name(const Spelling& spelling);

}  // namespace ewjets
