// The first line stands for the name of the file, which says what it holds.
#include "harness.hpp"
#include "io/nnlo/eerad3.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const std::string name = text.substr(0, text.find('\n'));
        std::vector<std::string> notices;
        if (is_eerad3_name(name)) {
            static_cast<void>(parse_eerad3({{name, text.substr(name.size())}}, notices));
        }
    });
}
