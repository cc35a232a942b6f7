#include "app/chosen_prediction.hpp"

#include "app/prediction_options.hpp"
#include "ewjets/error.hpp"
#include "io/result/layout.hpp"

namespace ewjets::app {

Command with_prediction_options(Command command) {
    command.parameters.push_back({.name = "--combine",
                                  .help = "QCD and electroweak: additive (default), product, or qcd alone",
                                  .value_name = "HOW"});
    for (Parameter& parameter : prediction_parameters()) {
        command.parameters.push_back(std::move(parameter));
    }
    return command;
}

Prediction chosen_prediction(const Arguments& arguments, const Result& result) {
    Prediction prediction = predict(result, prediction_options(arguments, result));
    for (const std::string& note : prediction.notes) {
        print_message("Note: " + note);
    }
    for (const std::string& warning : result.warnings()) {
        print_message("Warning: " + printable(warning));
    }
    return prediction;
}

std::string prediction_column(const Arguments& arguments, const Setup& setup) {
    const std::vector<std::string> columns{"additive", "product", "qcd"};
    const std::string& column = columns[arguments.choice("--combine", columns)];
    if (arguments.has("--combine") && column != "qcd" && !setup.run.corrections.ew) {
        throw InputError("--combine " + column + " needs a run with \"ew\" among run.corrections");
    }
    return setup.run.corrections.ew ? column : "qcd";
}

}  // namespace ewjets::app
