#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What a command declares and receives. To add one, write a file like init.cpp and list it in commands.hpp.
namespace ewjets::app {

/// A command returns `done` or `stopped_early`. An InputError gives `bad_input`, any other exception `failed`.
enum class ExitCode { done = 0, failed = 1, bad_input = 2, stopped_early = 3 };

enum class Takes { nothing, one, many };

struct Parameter {
    std::string name;  ///< "CARD" for a positional argument; "--force" or "-o,--output" for an option
    std::string help;
    Takes takes = Takes::one;  ///< an option that takes `many` is repeated, with one value each time
    bool required = false;
    std::string value_name{};  ///< for an option's help, such as "FILE"
};

/// The values given, by a parameter's last name: "CARD", "--output".
class Arguments {
  public:
    using Values = std::map<std::string, std::vector<std::string>, std::less<>>;
    explicit Arguments(Values values) : values_(std::move(values)) {}

    [[nodiscard]] bool has(std::string_view name) const { return !list(name).empty(); }
    [[nodiscard]] const std::vector<std::string>& list(std::string_view name) const;
    /// Empty if the parameter was not given.
    [[nodiscard]] std::string text(std::string_view name) const;
    [[nodiscard]] std::optional<double> number(std::string_view name) const;
    /// The index of the value among `choices`, in any letter case; 0 if the parameter was not given.
    [[nodiscard]] std::size_t choice(std::string_view name, const std::vector<std::string>& choices) const;

  private:
    Values values_;
};

struct Command {
    std::string name;
    std::string summary;
    std::vector<Parameter> parameters;
    std::vector<std::string> examples;  ///< whole command lines, for --help
    ExitCode (*run)(const Arguments& arguments);
};

/// The option "--set" of the commands that read a card.
[[nodiscard]] Parameter set_option();

/// Writes data to standard output, and throws if that fails.
void print_data(std::string_view text);

/// Writes a line to standard error.
void print_message(std::string_view line);

}  // namespace ewjets::app
