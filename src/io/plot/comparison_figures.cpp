#include <fmt/core.h>

#include <algorithm>

#include "io/export/sheet.hpp"
#include "io/plot/figures.hpp"

namespace ewjets::plot {
namespace {

/// As a ratio, everything is divided by the prediction, and bins where that is not positive are left out.
std::vector<Curve> comparison_curves(const Comparison& table, bool as_ratio) {
    const CurveStyle style = table.spelling.is_density() ? CurveStyle::steps : CurveStyle::line;
    const auto label = [&](const std::string& text) { return as_ratio ? "" : text; };
    Curve band{label("scale band"), CurveStyle::band, prediction_colour};
    Curve qcd{label(table.qcd_name), style, qcd_colour};
    Curve full{label(table.full_name), style, prediction_colour};
    Curve data{label("data"), CurveStyle::points};
    for (const ComparedBin& bin : table.bins) {
        if (as_ratio && bin.full.value <= 0) {
            continue;
        }
        const DataPoint& point = bin.data.point;
        const auto [lo, hi] = shown_range(bin, table.spelling);
        const double factor = as_ratio ? 1 / bin.full.value : 1;
        const auto add = [&, lo = lo, hi = hi](Curve& curve, double value, double down, double up) {
            curve.points.push_back({lo, hi, (lo + hi) / 2, factor * value, factor * down, factor * up});
        };
        add(band, bin.full.value, bin.full.value - bin.full.min, bin.full.max - bin.full.value);
        add(qcd, bin.qcd.value, bin.qcd.error, bin.qcd.error);
        add(full, bin.full.value, bin.full.error, bin.full.error);
        add(data, point.value, point.error_down, point.error_up);
    }
    return table.qcd_name == table.full_name ? std::vector{band, full, data} : std::vector{band, qcd, full, data};
}

Panel comparison_panel(const Comparison& table) {
    const Spelling& spelling = table.spelling;
    const double first = shown_range(table.bins.front(), spelling).first;
    const double last = shown_range(table.bins.back(), spelling).second;
    const bool wide = spelling.axis == Axis::plain && (spelling.is_rate() || spelling.observable == Observable::y23);
    const std::string verdict = table.counted_bins() == 0
                                    ? ""
                                    : fmt::format("\u03c7\u00b2 = {:.1f} for {} bins",
                                                  table.chi_squared(&ComparedBin::full), table.counted_bins());
    return {.title = fmt::format("{}{}\n{}\n{}", long_name(spelling), table.sqrt_s ? " at " + table.sqrt_s->text() : "",
                                 table.path, verdict),
            .x_label = x_label(spelling),
            .log_x = wide && last > 30 * first,
            .boxes = {{y_label(spelling), !spelling.is_rate(), comparison_curves(table, false)},
                      {{"ratio to prediction", ""}, false, comparison_curves(table, true), {0, 2.5}}}};
}

}  // namespace

std::vector<Figure> comparison_figures(const std::vector<Comparison>& comparisons, const std::string& title) {
    const std::string footnote =
        "Parton level, fixed order. LEP's data are already corrected for initial-state radiation, which the full "
        "electroweak correction contains.";
    std::vector<std::string> taken;
    std::vector<Figure> figures;
    for (const Comparison& table : comparisons) {
        const std::string name = table.histogram_name + (table.spelling.is_moments() ? " moments" : "");
        figures.push_back({unique_identifier(name, taken), title, footnote, {comparison_panel(table)}});
    }
    return figures;
}

}  // namespace ewjets::plot
