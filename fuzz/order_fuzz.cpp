#include "harness.hpp"
#include "io/blha/contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const blha::Contract contract = blha::answer_order(text, "order");
        // OLP_Start reads the contract again.
        insist([&] {
            return !contract.refusals.empty() || blha::answer_order(contract.text, "contract").refusals.empty();
        });
    });
}
