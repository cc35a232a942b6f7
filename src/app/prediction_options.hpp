#pragma once

#include <vector>

#include "app/command.hpp"
#include "ewjets/prediction.hpp"

/// The options that every command shares which turns a result into a prediction.
namespace ewjets::app {

[[nodiscard]] std::vector<Parameter> prediction_parameters();

[[nodiscard]] PredictionOptions prediction_options(const Arguments& arguments, const Result& result);

}  // namespace ewjets::app
