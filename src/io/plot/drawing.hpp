#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "io/plot/figure.hpp"

namespace ewjets::plot {

class NoMatplotlib : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

/// "png", "pdf" and "svg".
[[nodiscard]] std::vector<std::string> picture_formats();

/// Writes a file for each figure into the folder, and returns their paths. The drawing is done by the Python that
/// the environment variable EWJETS_PYTHON names, or else by the first of python3 and /usr/bin/python3 with matplotlib.
std::vector<std::filesystem::path> draw_figures(const std::vector<Figure>& figures, const std::filesystem::path& folder,
                                                const std::string& format);

}  // namespace ewjets::plot
