#include "app/command.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "ewjets/error.hpp"
#include "io/text/numbers.hpp"
#include "io/text/words.hpp"

namespace ewjets::app {

const std::vector<std::string>& Arguments::list(std::string_view name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) {
        throw std::logic_error(fmt::format("the command has no parameter {}", name));
    }
    return found->second;
}

std::string Arguments::text(std::string_view name) const { return has(name) ? list(name).back() : std::string(); }

std::optional<double> Arguments::number(std::string_view name) const {
    const std::optional<double> value = parse_number(text(name));
    if (has(name) && !value) {
        throw InputError(fmt::format("{}: {}", name, why_not_a_number(text(name))));
    }
    return value;
}

std::size_t Arguments::choice(std::string_view name, const std::vector<std::string>& choices) const {
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (!has(name) || fold_name(choices[i]) == fold_name(text(name))) {
            return i;
        }
    }
    throw InputError(
        fmt::format("{}: unknown value {}; {}", name, in_quotes(text(name)), suggest_name(text(name), choices)));
}

Parameter set_option() {
    return {.name = "--set",
            .help = "Change a key of the card; takes a TOML value or a bare word. May be repeated",
            .takes = Takes::many,
            .value_name = "SECTION.KEY=VALUE"};
}

void print_data(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
    }
}

void print_message(std::string_view line) {
    // A closed log must not end a run.
    std::fprintf(stderr, "%.*s\n", static_cast<int>(line.size()), line.data());
}

}  // namespace ewjets::app
