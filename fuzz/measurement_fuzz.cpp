// YODA, and the YAML and CSV of HEPData. A second file is the one that a submission can name as "table.yaml".
#include "formats/toy_prediction.hpp"
#include "harness.hpp"
#include "io/data/comparison.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    static const Prediction prediction = testing::toy_prediction();
    return feed_bytes(data, size, [](std::string_view bytes) {
        const auto [first, second] = cut_at(bytes, file_break);
        scratch_file("scratch/measurement/table.yaml", second);
        const auto measurements = read_measurements(scratch_file("scratch/measurement/input", first), {});
        const Comparisons found = compare(prediction, measurements, {});
        static_cast<void>(comparison_text(found.tables) + comparison_csv(found.tables));
    });
}
