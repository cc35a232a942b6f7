#include "harness.hpp"
#include "io/points/point_table.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        static_cast<void>(amplitude_table(find_amplitude_process("qcd-qqg"), {}, text, "input"));
    });
}
