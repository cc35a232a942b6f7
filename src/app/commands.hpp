#pragma once

#include <vector>

#include "app/command.hpp"

namespace ewjets::app {

/// In the order of --help.
[[nodiscard]] inline std::vector<Command> all_commands() {
    std::vector<Command> commands;
    return commands;
}

}  // namespace ewjets::app
