#include "harness.hpp"
#include "io/text/text_table.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const TextTable table(text, "input", {"x", "y"});
        for (std::size_t row = 0; row < table.row_count(); ++row) {
            static_cast<void>(table.number(row, table.column("x")));
        }
    });
}
