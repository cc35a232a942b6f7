#include "app/prediction_options.hpp"

#include "io/nnlo/coefficients.hpp"
#include "io/result/layout.hpp"

namespace ewjets::app {

std::vector<Parameter> prediction_parameters() {
    return {
        {.name = "--alpha-s", .help = "alpha_s(MZ), in place of the card's", .value_name = "VALUE"},
        {.name = "--scale", .help = "The renormalisation scale over sqrt(s) (default: 1)", .value_name = "RATIO"},
        {.name = "--band", .help = "The band's factor on the scale, up and down (default: 2)", .value_name = "FACTOR"},
        {.name = "--weak-only", .help = "Combine QCD with the weak loops only", .takes = Takes::nothing},
        {.name = "--nnlo",
         .help = "NNLO coefficients C, as CSV or from EERAD3. May be repeated",
         .takes = Takes::many,
         .value_name = "FILE"},
    };
}

PredictionOptions prediction_options(const Arguments& arguments, const Result& result) {
    PredictionOptions options;
    options.alpha_s_mz = arguments.number("--alpha-s");
    options.scale = arguments.number("--scale").value_or(options.scale);
    options.band = arguments.number("--band").value_or(options.band);
    options.weak_only = arguments.has("--weak-only");
    if (arguments.has("--nnlo")) {
        const NnloCoefficients found = read_nnlo_coefficients(result, arguments.list("--nnlo"));
        options.nnlo = found.by_histogram;
        for (const std::string& notice : found.notices) {
            print_message("Note: " + printable(notice));
        }
    }
    return options;
}

}  // namespace ewjets::app
