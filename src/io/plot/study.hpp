#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ewjets/prediction.hpp"
#include "io/data/labels.hpp"

/// Results that are drawn together, told apart by the settings in which their cards differ.
namespace ewjets::plot {

struct PlottedResult {
    std::string file;
    Setup setup;
    Prediction prediction;
    std::string column = "additive";  ///< the one that counts as the prediction
    std::string label{};              ///< such as "cos_theta_max = 0.9"
    double position = 0;              ///< on the axis of its study
};

/// The results of one panel.
struct Study {
    std::string title{};
    std::vector<PlottedResult> results{};  ///< in rising order of position
    Label axis{};                          ///< names the one number that varies; empty if there is none
};

/// One study for each value of the card's key `panel_key`, or a single one if that is empty.
[[nodiscard]] std::vector<Study> arrange_studies(const std::vector<PlottedResult>& results,
                                                 const std::string& panel_key);

/// Such as "sqrt(s) = 172 GeV", with a root sign.
[[nodiscard]] std::string energy_text(double sqrt_s);

}  // namespace ewjets::plot
