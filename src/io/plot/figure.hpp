#pragma once

#include <string>
#include <vector>

#include "io/data/data_table.hpp"
#include "io/data/labels.hpp"

/// What to draw, as plain data. python/ewjets/_drawing.py turns it into pictures.
namespace ewjets::plot {

enum class CurveStyle {
    steps,   ///< a histogram with error bars
    line,    ///< joined points with error bars
    band,    ///< the area between the ends of the errors
    level,   ///< one value and its error, across the whole box
    points,  ///< a measurement
};

inline constexpr int qcd_colour = 0;
inline constexpr int prediction_colour = 2;

struct Curve {
    static constexpr int black = -1;
    static constexpr int dashed_black = -2;

    std::string label;  ///< empty: no entry in the legend
    CurveStyle style = CurveStyle::steps;
    int colour = black;  ///< or an index into the palette
    std::vector<DataPoint> points{};
};

struct Box {
    Label y_label;
    bool log_y = false;
    std::vector<Curve> curves{};
    std::vector<double> widest_range{};  ///< of y, if it has one; arrows mark the points beyond
};

/// Boxes, one above the other, that share an x axis.
struct Panel {
    std::string title;
    Label x_label;
    bool log_x = false;
    std::vector<std::string> categories{};  ///< names for x = 0, 1, ...
    std::vector<Box> boxes{};
};

/// Titles, footnotes and the labels of curves are plain text, never markup.
struct Figure {
    std::string name;  ///< of the file, without its ending
    std::string title{};
    std::string footnote{};
    std::vector<Panel> panels{};
};

}  // namespace ewjets::plot
