#include "harness.hpp"
#include "io/nnlo/coefficients.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const HistogramPrediction thrust{
            {.edges = {0.05, 0.1, 0.2}}, "one_minus_thrust", {{0.05, 0.1, {}}, {0.1, 0.2, {}}}};
        static_cast<void>(match_coefficients({thrust}, parse_coefficient_csv(text, "input")));
    });
}
