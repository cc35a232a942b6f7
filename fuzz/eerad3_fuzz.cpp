// The first line of each file stands for its name, which says what it holds.
#include "formats/toy_prediction.hpp"
#include "harness.hpp"
#include "io/nnlo/eerad3.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    static const Prediction prediction = testing::toy_prediction();
    return feed_bytes(data, size, [](std::string_view rest) {
        std::vector<Eerad3File> files;
        for (std::string_view file; !rest.empty();) {
            std::tie(file, rest) = cut_at(rest, file_break);
            const auto [name, bytes] = cut_at(file, '\n');
            if (is_eerad3_name(std::string(name))) {
                files.push_back({std::string(name), decode_text(bytes, name)});
            }
        }
        std::vector<std::string> notices;
        static_cast<void>(match_coefficients(prediction.histograms, parse_eerad3(files, notices)));
    });
}
