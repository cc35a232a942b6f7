#include "io/plot/drawing.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <nlohmann/json.hpp>
#include <system_error>

extern char** environ;

namespace ewjets::plot {
namespace {

/// With `python -c` the working directory leads the search path, where a user's json.py would hide the real one.
constexpr const char* drawing_starter = "import sys; sys.path[:] = filter(None, sys.path); exec(sys.argv.pop(1))";
constexpr const char* drawing_module =
#include "drawing_module.inc"
    ;
constexpr int exit_without_matplotlib = 78;
constexpr int exit_without_program = 127;

nlohmann::json label_json(const Label& label) { return {{"plain", label.plain}, {"tex", label.tex}}; }

nlohmann::json curve_json(const Curve& curve) {
    constexpr std::array styles{"steps", "line", "band", "level", "points"};
    std::vector<std::vector<double>> points;
    points.reserve(curve.points.size());
    for (const DataPoint& p : curve.points) {
        points.push_back({p.x_lo, p.x_hi, p.x, p.value, p.error_down, p.error_up});
    }
    return {{"label", curve.label},
            {"style", styles.at(static_cast<std::size_t>(curve.style))},
            {"colour", curve.colour},
            {"points", points}};
}

nlohmann::json panel_json(const Panel& panel) {
    auto boxes = nlohmann::json::array();
    for (const Box& box : panel.boxes) {
        auto curves = nlohmann::json::array();
        for (const Curve& curve : box.curves) {
            curves.push_back(curve_json(curve));
        }
        boxes.push_back({{"y_label", label_json(box.y_label)},
                         {"log_y", box.log_y},
                         {"curves", curves},
                         {"widest_range", box.widest_range}});
    }
    return {{"title", panel.title},
            {"x_label", label_json(panel.x_label)},
            {"log_x", panel.log_x},
            {"categories", panel.categories},
            {"boxes", boxes}};
}

std::string figures_json(const std::vector<Figure>& figures, const std::string& format) {
    auto list = nlohmann::json::array();
    for (const Figure& figure : figures) {
        auto panels = nlohmann::json::array();
        for (const Panel& panel : figure.panels) {
            panels.push_back(panel_json(panel));
        }
        list.push_back({{"file", figure.name + "." + format},
                        {"title", figure.title},
                        {"footnote", figure.footnote},
                        {"panels", panels}});
    }
    return list.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

/// The exit code, with `input` as standard input. A file in place of a pipe lets the program end without reading it.
int run_with_input(std::vector<std::string> words, const std::string& input) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), &std::fclose);
    if (!file || std::fwrite(input.data(), 1, input.size(), file.get()) != input.size() ||
        std::fflush(file.get()) != 0 || lseek(fileno(file.get()), 0, SEEK_SET) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot write a temporary file");
    }
    std::vector<char*> argv(words.size() + 1);
    std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(file.get()), STDIN_FILENO);
    pid_t child = 0;
    const int failure = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) {
        return exit_without_program;
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0) {
        if (errno != EINTR) {
            throw std::system_error(errno, std::generic_category(), "cannot wait for " + words[0]);
        }
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

std::vector<std::string> python_candidates() {
    const char* chosen = std::getenv("EWJETS_PYTHON");
    if (chosen != nullptr && *chosen != '\0') {
        return {chosen};
    }
    return {"python3", "/usr/bin/python3"};
}

}  // namespace

std::vector<std::string> picture_formats() { return {"png", "pdf", "svg"}; }

std::vector<std::filesystem::path> draw_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder,
                                                const std::string& format) {
    const std::string input = figures_json(figures, format);
    const std::vector<std::string> pythons = python_candidates();
    for (const std::string& python : pythons) {
        const int code = run_with_input({python, "-c", drawing_starter, drawing_module, folder.string()}, input);
        if (code == exit_without_matplotlib || code == exit_without_program) {
            continue;
        }
        if (code != 0) {
            throw std::runtime_error(fmt::format("the drawing into {} failed", folder.string()));
        }
        std::vector<std::filesystem::path> files(figures.size());
        std::ranges::transform(figures, files.begin(),
                               [&](const Figure& f) { return folder / (f.name + "." + format); });
        return files;
    }
    throw NoMatplotlib(
        fmt::format("drawing needs Python with matplotlib 3.6 or later, and found none in {}. Install "
                    "python3-matplotlib, run 'pip install matplotlib', or set EWJETS_PYTHON",
                    fmt::join(pythons, " or ")));
}

}  // namespace ewjets::plot
