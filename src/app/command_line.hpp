#pragma once

namespace ewjets {

/// The whole `ewjets` command. Returns its exit code, and reports every error on standard error.
[[nodiscard]] int run_command_line(int argc, const char* const* argv) noexcept;

}  // namespace ewjets
