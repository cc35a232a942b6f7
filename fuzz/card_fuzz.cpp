// Lines that start with "--set " become overrides. An accepted card must also survive being written and read again.
#include "ewjets/card.hpp"
#include "harness.hpp"
#include "io/card/difference.hpp"
#include "io/text/words.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        std::string card;
        std::vector<std::string> overrides;
        for (const std::string_view line : split_lines(text)) {
            if (line.starts_with("--set ")) {
                overrides.emplace_back(line.substr(6));
            } else {
                card.append(line).append("\n");
            }
        }
        // A mutated path could name any file of this machine. Data files have their own harness.
        if (lower_case(text).find("data") != std::string::npos) {
            return;
        }
        const Setup setup = parse_card(card, overrides).setups.at(0).setup;
        try {
            if (first_difference(setup, parse_card(to_card(setup)).setup())) {
                std::abort();
            }
        } catch (const InputError&) {
            std::abort();
        }
    });
}
