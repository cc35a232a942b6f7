// Lines that start with "--set " become overrides, and a second file is the data that the card can name as "table".
#include "ewjets/card.hpp"
#include "harness.hpp"
#include "io/card/difference.hpp"
#include "io/text/words.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed_bytes(data, size, [](std::string_view bytes) {
        const auto [text, table] = cut_at(bytes, file_break);
        // Without a slash or an escape, a mutated path cannot leave the scratch folder.
        const std::string decoded = lower_case(decode_text(text, "input"));
        if (decoded.find("data") != std::string::npos && decoded.find_first_of("/\\") != std::string::npos) {
            return;
        }
        std::string card;
        std::vector<std::string> overrides;
        for (const std::string_view line : split_lines(text)) {
            if (line.starts_with("--set ")) {
                overrides.emplace_back(line.substr(6));
            } else {
                card.append(line).append("\n");
            }
        }
        scratch_file("scratch/card/table", table);
        const auto path = scratch_file("scratch/card/card.toml", overrides.empty() ? text : card);
        const Setup setup = read_card(path, overrides).setups.at(0).setup;
        insist([&] { return !first_difference(setup, parse_card(to_card(setup)).setup()); });
    });
}
