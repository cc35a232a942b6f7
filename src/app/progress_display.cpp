#include "app/progress_display.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "app/command.hpp"
#include "io/result/layout.hpp"

namespace ewjets::app {
namespace {

constexpr const char* wipe_line = "\r\x1b[K";

bool can_redraw() {
    const char* const terminal = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::size_t terminal_width() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

ProgressDisplay::ProgressDisplay() : on_terminal_(can_redraw()) {}

ProgressDisplay::~ProgressDisplay() {
    if (on_terminal_) {
        std::fputs(wipe_line, stderr);
    }
}

void ProgressDisplay::show(const Progress& progress) {
    const std::string status =
        fmt::format("{:3.0f}%  precision {:.1e}  {} left{}", 100 * progress.fraction, progress.precision,
                    duration_text(progress.seconds_left), progress.adapting ? "  (adapting)" : "");
    if (on_terminal_) {
        constexpr std::size_t length = 24;
        const std::string filled(static_cast<std::size_t>(length * std::clamp(progress.fraction, 0.0, 1.0)), '#');
        const std::string line = fmt::format("[{:-<{}}] {}", filled, length, status);
        std::fputs((wipe_line + line.substr(0, terminal_width() - 1)).c_str(), stderr);
    } else if (progress.seconds >= next_line_seconds_) {
        print_message(fmt::format("{:>7}  {}", duration_text(progress.seconds), status));
        next_line_seconds_ = progress.seconds + std::clamp(progress.seconds / 2, 2.0, 300.0);
    }
}

}  // namespace ewjets::app
