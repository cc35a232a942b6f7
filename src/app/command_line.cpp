#include "app/command_line.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <csignal>
#include <cstdio>

#include "app/commands.hpp"
#include "ewjets/error.hpp"
#include "io/text/words.hpp"

namespace ewjets::app {
namespace {

constexpr const char* program_summary =
    "Electroweak and QCD corrections to event shapes and jet rates in e+e- -> 3 jets";
constexpr const char* program_footer = R"(Examples:
  ewjets init -o card.toml
  ewjets run card.toml -o result.json
  ewjets table result.json
  ewjets run --help

Exit codes: 0 done; 1 failure; 2 bad input; 3 stopped before the precision was reached.)";

std::string last_name(const Parameter& parameter) { return parameter.name.substr(parameter.name.rfind(',') + 1); }

void add_parameter(CLI::App& parser, const Parameter& parameter) {
    if (parameter.takes == Takes::nothing) {
        parser.add_flag(parameter.name, parameter.help)->disable_flag_override();
        return;
    }
    CLI::Option* option = parser.add_option(parameter.name, CLI::callback_t(), parameter.help);
    option->type_name(parameter.value_name)->required(parameter.required);
    if (parameter.takes == Takes::many) {
        option->expected(1, -1)->allow_extra_args(option->get_positional());
    }
}

void add_command(CLI::App& program, const Command& command) {
    CLI::App* parser = program.add_subcommand(command.name, command.summary)->group("Commands");
    parser->footer(fmt::format("Examples:\n  {}", fmt::join(command.examples, "\n  ")));
    for (const Parameter& parameter : command.parameters) {
        add_parameter(*parser, parameter);
    }
}

Arguments given_arguments(const CLI::App& parser, const Command& command) {
    Arguments::Values values;
    for (const Parameter& parameter : command.parameters) {
        values[last_name(parameter)] = parser.get_option(last_name(parameter))->results();
    }
    return Arguments(std::move(values));
}

/// CLI11 would refuse these too, but without the nearest name.
void refuse_unknown_words(const std::vector<std::string>& words, const std::vector<std::string>& options) {
    for (const std::string& word : words) {
        if (word.starts_with('-') && word != "--") {
            throw InputError(fmt::format("unknown option {}; {}", in_quotes(word), suggest_name(word, options)));
        }
        if (word != "--") {
            throw InputError(fmt::format("unexpected argument {}; see --help", in_quotes(word)));
        }
    }
}

ExitCode dispatch_command(const CLI::App& program, const std::vector<Command>& commands) {
    std::vector<std::string> names;
    for (const Command& command : commands) {
        names.push_back(command.name);
        if (program.got_subcommand(command.name)) {
            std::vector<std::string> options{"--help"};
            for (const Parameter& parameter : command.parameters) {
                if (parameter.name.starts_with('-')) {
                    options.push_back(last_name(parameter));
                }
            }
            refuse_unknown_words(program.remaining(true), options);
            return command.run(given_arguments(*program.get_subcommand(command.name), command));
        }
    }
    const std::vector<std::string> words = program.remaining();
    if (!words.empty() && !words[0].starts_with('-')) {
        throw InputError(fmt::format("unknown command {}; {}", in_quotes(words[0]), suggest_name(words[0], names)));
    }
    refuse_unknown_words(words, {"--help", "--version"});
    print_message(program.help());
    return ExitCode::bad_input;
}

ExitCode parse_and_run(int argc, const char* const* argv) {
    CLI::App program(program_summary, "ewjets");
    program.allow_extras()->require_subcommand(0, 1);
    program.get_formatter()->label("SUBCOMMAND", "COMMAND");
    program.set_version_flag("--version", "ewjets " EWJETS_VERSION, "Print the version and exit");
    const std::vector<Command> commands = all_commands();
    for (const Command& command : commands) {
        add_command(program, command);
    }
    program.footer(program_footer);
    try {
        program.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        print_data(program.help());
        return ExitCode::done;
    } catch (const CLI::CallForVersion& version) {
        print_data(fmt::format("{}\n", version.what()));
        return ExitCode::done;
    } catch (const CLI::ParseError& error) {
        const std::vector<CLI::App*> chosen = program.get_subcommands();
        throw InputError(
            fmt::format("{}; see 'ewjets {}--help'", error.what(), chosen.empty() ? "" : chosen[0]->get_name() + " "));
    }
    return dispatch_command(program, commands);
}

int report_error(const char* message, ExitCode code) {
    std::fprintf(stderr, "ewjets: error: %s\n", message);
    return static_cast<int>(code);
}

}  // namespace
}  // namespace ewjets::app

int ewjets::run_command_line(int argc, const char* const* argv) noexcept {
    using app::ExitCode;
    std::signal(SIGXFSZ, SIG_IGN);  // a file-size quota then fails the write, as a full disk does
    try {
        const ExitCode code = app::parse_and_run(argc, argv);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            return app::report_error("cannot write to standard output", ExitCode::failed);
        }
        return static_cast<int>(code);
    } catch (const InputError& error) {
        return app::report_error(error.what(), ExitCode::bad_input);
    } catch (const std::bad_alloc&) {
        return app::report_error("out of memory", ExitCode::failed);
    } catch (const std::exception& error) {
        return app::report_error(error.what(), ExitCode::failed);
    }
}
