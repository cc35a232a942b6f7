// The build for fuzzing ignores the checksum, so that mutations reach the code behind it.
#include "ewjets/prediction.hpp"
#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) { static_cast<void>(predict(Result::from_json(text))); });
}
