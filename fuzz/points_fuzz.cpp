// The first line names the process.
#include "harness.hpp"
#include "io/points/point_table.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const auto [process, points] = cut_at(text, '\n');
        static_cast<void>(amplitude_table(find_amplitude_process(process), {}, points, "input"));
    });
}
