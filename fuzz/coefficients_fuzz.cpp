#include "formats/toy_prediction.hpp"
#include "harness.hpp"
#include "io/nnlo/coefficients.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    static const Prediction prediction = testing::toy_prediction();
    return feed(data, size, [](const std::string& text) {
        static_cast<void>(match_coefficients(prediction.histograms, parse_coefficient_csv(text, "input")));
    });
}
