#include "harness.hpp"
#include "io/blha/contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) { static_cast<void>(blha::answer_order(text, "input")); });
}
