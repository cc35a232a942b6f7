// YODA, and the YAML and CSV of HEPData.
#include "harness.hpp"
#include "io/data/measurement.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        static_cast<void>(measurements_in(parse_data_tables(text, "input"), "input", {}));
    });
}
