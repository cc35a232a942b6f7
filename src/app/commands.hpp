#pragma once

#include <vector>

#include "app/command.hpp"

namespace ewjets::app {

[[nodiscard]] Command init_command();
[[nodiscard]] Command run_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command table_command();
[[nodiscard]] Command merge_command();
[[nodiscard]] Command plot_command();
[[nodiscard]] Command compare_command();
[[nodiscard]] Command export_command();
[[nodiscard]] Command events_command();
[[nodiscard]] Command amplitude_command();
[[nodiscard]] Command blha_command();

/// In the order of --help.
[[nodiscard]] inline std::vector<Command> all_commands() {
    std::vector<Command> commands;
    commands.push_back(init_command());
    commands.push_back(run_command());
    commands.push_back(check_command());
    commands.push_back(table_command());
    commands.push_back(merge_command());
    commands.push_back(plot_command());
    commands.push_back(compare_command());
    commands.push_back(export_command());
    commands.push_back(events_command());
    commands.push_back(amplitude_command());
    commands.push_back(blha_command());
    return commands;
}

}  // namespace ewjets::app
