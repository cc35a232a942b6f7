#pragma once

#include <string>

#include "app/command.hpp"
#include "ewjets/prediction.hpp"

/// For the commands that show one column as the prediction: compare, export and plot.
namespace ewjets::app {

/// Adds "--combine" and the options of `table`.
[[nodiscard]] Command with_prediction_options(Command command);

/// Prints the notes on the prediction and the warnings of the result.
[[nodiscard]] Prediction chosen_prediction(const Arguments& arguments, const Result& result);

/// "additive", "product" or "qcd"; the last for a run without electroweak corrections.
[[nodiscard]] std::string prediction_column(const Arguments& arguments, const Setup& setup);

}  // namespace ewjets::app
