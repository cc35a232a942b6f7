#include "io/plot/panels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "io/data/cells.hpp"
#include "io/data/predicted.hpp"

namespace ewjets::plot {
namespace {

constexpr double per_cent = 100;
constexpr double four_quark_magnification = 1000;
constexpr double span_for_logarithm = 100;

using BinValue = std::function<std::optional<Estimate>(const Cells&)>;

/// Higher-order ISR often lies on top of the full correction, which shows through its dashes.
int colour_of(Correction correction) {
    return correction == Correction::with_higher_order_isr ? Curve::dashed_black : static_cast<int>(correction);
}

std::string norm_symbol(Normalisation normalisation) { return normalisation == Normalisation::born ? "0" : "had"; }

Label correction_label() { return {"EW correction [%]", ""}; }

void add_point(Curve& curve, DataPoint point, const std::optional<Estimate>& estimate, double factor) {
    if (estimate) {
        point.value = factor * estimate->value;
        point.error_down = point.error_up = std::abs(factor) * estimate->error;
        curve.points.push_back(point);
    }
}

/// The paper weights an event shape with its value at the centre of the bin, which flattens the 1/y rise.
bool is_weighted(const Histogram& histogram) {
    return !histogram.edges.empty() && histogram.observable != Observable::custom &&
           histogram.observable != Observable::eec;
}

double distribution_factor(const Histogram& histogram, const BinPrediction& bin) {
    return histogram.edges.empty() ? 1 : (is_weighted(histogram) ? (bin.lo + bin.hi) / 2 : 1) / (bin.hi - bin.lo);
}

bool has_log_axis(const HistogramPrediction& histogram) {
    const std::vector<BinPrediction>& bins = histogram.bins;
    const bool widening =
        bins.back().hi - bins.back().lo > span_for_logarithm / 4 * (bins.front().hi - bins.front().lo);
    return bins.front().lo > 0 && bins.back().hi >= span_for_logarithm * bins.front().lo &&
           (widening || !histogram.histogram.y_cuts.empty());
}

/// Each bin is multiplied by `factor`, or turned into the plotted distribution if that is empty.
Curve bin_curve(const HistogramPrediction& histogram, std::string label, int colour, const BinValue& value,
                std::optional<double> factor = std::nullopt) {
    Curve curve{std::move(label), histogram.histogram.edges.empty() ? CurveStyle::line : CurveStyle::steps, colour};
    for (const BinPrediction& bin : histogram.bins) {
        add_point(curve, point_between(bin.lo, bin.hi), value(bin.cells),
                  factor.value_or(distribution_factor(histogram.histogram, bin)));
    }
    return curve;
}

BinValue column_value(const std::string& column) {
    return [column](const Cells& cells) { return cells[column]; };
}

BinValue relative_value(const PlottedResult& result, Correction correction, Normalisation normalisation) {
    return [&result, correction, normalisation](const Cells& cells) {
        return relative_correction(cells, result.prediction.total, correction, normalisation);
    };
}

std::optional<Estimate> corrected(const std::optional<Estimate>& born, const std::optional<Estimate>& relative) {
    if (!born || !relative) {
        return std::nullopt;
    }
    const double factor = 1 + relative->value;
    return Estimate{born->value * factor, std::hypot(born->error * factor, born->value * relative->error)};
}

/// Leading order with one correction, over sigma_0.
BinValue corrected_value(const PlottedResult& result, Correction correction) {
    return [relative = relative_value(result, correction, Normalisation::born)](const Cells& cells) {
        return corrected(cells["qcd_lo"], relative(cells));
    };
}

Curve scale_band(const HistogramPrediction& histogram, const std::string& column, int colour) {
    Curve band{"scale band", CurveStyle::band, colour};
    for (std::size_t i = 0; i < histogram.bins.size(); ++i) {
        const BinPrediction& bin = histogram.bins[i];
        if (const auto sum = sum_bins(histogram, {i, i + 1}, column)) {
            const Predicted shown = sum->times(distribution_factor(histogram.histogram, bin));
            band.points.push_back(
                {bin.lo, bin.hi, (bin.lo + bin.hi) / 2, shown.value, shown.value - shown.min, shown.max - shown.value});
        }
    }
    return band;
}

/// With an empty box for the distribution and one for its correction.
Panel empty_panel(const HistogramPrediction& histogram, Normalisation normalisation) {
    const Spelling spelling = spelling_of(histogram.histogram);
    Label x = x_label(spelling);
    Label y = y_label(spelling, norm_symbol(normalisation));
    if (is_weighted(histogram.histogram)) {
        y.tex.replace(0, 1, x.plain == "1-T" ? "(1-T)" : x.tex);
    }
    if (spelling.observable == Observable::custom && !spelling.is_moments()) {
        x = {"y = " + histogram.name, ""};
    }
    const bool log_y = spelling.is_moments() || spelling.observable == Observable::eec;
    return {.title = histogram_title(histogram),
            .x_label = x,
            .log_x = has_log_axis(histogram),
            .boxes = {{y, log_y}, {correction_label()}}};
}

Panel empty_axis_panel(const Study& study) {
    Panel panel{.title = "", .x_label = study.axis};
    const double first = study.results.front().position;
    const double span = study.axis.tex.empty() ? span_for_logarithm : 8;  // energies are spread sooner, for the Z peak
    panel.log_x = !study.axis.plain.empty() && first > 0 && study.results.back().position >= span * first * (1 - 1e-9);
    for (const PlottedResult& result : study.results) {
        if (study.axis.plain.empty()) {
            panel.categories.push_back(result.label);
        }
    }
    return panel;
}

Curve reference_level(const PlottedResult& reference, const std::optional<Estimate>& relative) {
    Curve level{reference.label, CurveStyle::level};
    add_point(level, {}, relative, per_cent);
    return level;
}

/// Without the curves and boxes that a run without electroweak corrections leaves empty.
Panel pruned(Panel panel) {
    for (Box& box : panel.boxes) {
        std::erase_if(box.curves, [](const Curve& curve) { return curve.points.empty(); });
    }
    if (panel.boxes.size() > 1 && panel.boxes.back().curves.empty()) {
        panel.boxes.pop_back();
    }
    return panel;
}

std::vector<Curve> distribution_curves(const PlottedHistogram& plotted, Normalisation normalisation) {
    const auto& [result, histogram] = plotted;
    const Corrections& corrections = result->setup.run.corrections;
    std::vector<Curve> curves{bin_curve(*histogram, "LO QCD", Curve::black, column_value("qcd_lo"))};
    if (normalisation == Normalisation::born) {
        for (const Correction correction : {Correction::weak, Correction::full, Correction::with_higher_order_isr}) {
            curves.push_back(bin_curve(*histogram, correction_name(correction), colour_of(correction),
                                       corrected_value(*result, correction)));
        }
        return curves;
    }
    const int colour = prediction_colour;
    if (corrections.qcd) {
        curves.push_back(scale_band(*histogram, result->column, colour));
    }
    if (corrections.qcd && result->column != "qcd") {
        curves.push_back(bin_curve(*histogram, order_name(*histogram, "qcd"), qcd_colour, column_value("qcd")));
    }
    if (corrections.qcd || result->column != "qcd") {
        curves.push_back(
            bin_curve(*histogram, order_name(*histogram, result->column), colour, column_value(result->column)));
    }
    return curves;
}

BinValue prediction_value(const PlottedResult& result, Normalisation normalisation) {
    if (normalisation == Normalisation::hadronic) {
        return column_value(result.column);
    }
    return result.setup.run.corrections.ew ? corrected_value(result, Correction::full) : column_value("qcd_lo");
}

Panel single_bin_panel(const Study& study, const std::vector<PlottedHistogram>& histograms,
                       const std::optional<PlottedHistogram>& reference, Normalisation normalisation) {
    const HistogramPrediction& first = *histograms.front().histogram;
    const auto relative = [&](const PlottedHistogram& one) {
        return relative_value(*one.result, Correction::full, normalisation)(one.histogram->bins.front().cells);
    };
    Curve absolute{"", CurveStyle::line, prediction_colour};
    Curve correction{correction_name(Correction::full), CurveStyle::line, colour_of(Correction::full)};
    for (const PlottedHistogram& one : histograms) {
        const DataPoint at = point_between(one.result->position, one.result->position);
        const BinPrediction& bin = one.histogram->bins.front();
        add_point(absolute, at, prediction_value(*one.result, normalisation)(bin.cells),
                  distribution_factor(first.histogram, bin));
        add_point(correction, at, relative(one), per_cent);
    }
    const Spelling spelling = spelling_of(first.histogram);
    Panel panel = empty_axis_panel(study);
    panel.title = fmt::format("{}, {}", histogram_title(first),
                              bin_name(point_between(first.bins[0].lo, first.bins[0].hi), spelling));
    panel.boxes = empty_panel(first, normalisation).boxes;
    panel.boxes[0].curves = {absolute};
    panel.boxes[1].curves = {correction};
    if (reference && relative(*reference)) {
        panel.boxes = {
            {correction_label(), false, {correction, reference_level(*reference->result, relative(*reference))}}};
    }
    return pruned(panel);
}

}  // namespace

Panel parts_panel(const PlottedHistogram& plotted, const PlotOptions& options) {
    using enum Correction;
    Panel panel = empty_panel(*plotted.histogram, options.normalisation);
    panel.boxes[0].curves = distribution_curves(plotted, options.normalisation);
    for (const Correction part :
         options.four_quark ? std::vector{full, four_quark} : std::vector{photon, weak, full, with_higher_order_isr}) {
        const double magnification = part == four_quark ? four_quark_magnification : 1;
        const std::string label =
            correction_name(part) + (part == four_quark ? fmt::format(" \u00d7 {}", magnification) : "");
        panel.boxes[1].curves.push_back(bin_curve(*plotted.histogram, label, colour_of(part),
                                                  relative_value(*plotted.result, part, options.normalisation),
                                                  per_cent * magnification));
    }
    return pruned(panel);
}

Panel overlay_panel(const Study& study, const std::vector<PlottedHistogram>& histograms,
                    const std::optional<PlottedHistogram>& reference, Normalisation normalisation) {
    const BinPrediction& first = histograms.front().histogram->bins.front();
    const auto is_that_bin = [&](const PlottedHistogram& one) {
        const std::vector<BinPrediction>& bins = one.histogram->bins;
        return bins.size() == 1 && bins[0].lo == first.lo && bins[0].hi == first.hi;
    };
    if (std::ranges::all_of(histograms, is_that_bin) && (!reference || is_that_bin(*reference))) {
        return single_bin_panel(study, histograms, reference, normalisation);
    }
    Panel panel = empty_panel(*histograms.front().histogram, normalisation);
    const auto add = [&](const PlottedHistogram& one, int colour) {
        const PlottedResult& result = *one.result;
        panel.boxes[0].curves.push_back(
            bin_curve(*one.histogram, result.label, colour, prediction_value(result, normalisation)));
        panel.boxes[1].curves.push_back(
            bin_curve(*one.histogram, "", colour, relative_value(result, Correction::full, normalisation), per_cent));
    };
    if (reference) {
        add(*reference, Curve::black);
    }
    for (std::size_t i = 0; i < histograms.size(); ++i) {
        add(histograms[i], static_cast<int>(i));
    }
    panel.boxes[1].y_label.plain = correction_name(Correction::full) + " [%]";
    return pruned(panel);
}

Panel total_panel(const Study& study, const PlotOptions& options) {
    const auto curve = [&](std::string label, int colour, const BinValue& value, double factor) {
        Curve line{std::move(label), CurveStyle::line, colour};
        for (const PlottedResult& result : study.results) {
            add_point(line, point_between(result.position, result.position), value(result.prediction.total), factor);
        }
        return line;
    };
    Panel panel = empty_axis_panel(study);
    panel.title = "Hadronic cross section";
    Box absolute{{"sigma_had / nb", "\\sigma_\\mathrm{had}\\,/\\,\\mathrm{nb}"},
                 false,
                 {curve("Born", Curve::black, column_value("born"), 1)}};
    Box relative{correction_label()};
    for (const Correction part : {Correction::weak, Correction::full, Correction::with_higher_order_isr}) {
        const auto fraction = [part](const Cells& total) { return total_correction(total, part); };
        const auto sigma = [&](const Cells& total) { return corrected(total["born"], fraction(total)); };
        absolute.curves.push_back(curve(correction_name(part), colour_of(part), sigma, 1));
        if (!options.reference || part == Correction::full) {
            relative.curves.push_back(
                curve(options.reference ? correction_name(part) : "", colour_of(part), fraction, per_cent));
        }
    }
    const auto [least, most] = std::ranges::minmax(absolute.curves[0].points, {}, &DataPoint::value);
    absolute.log_y = most.value > 10 * least.value;
    panel.boxes = {absolute, relative};
    if (options.reference && !relative.curves[0].points.empty()) {
        const PlottedResult& reference = *options.reference;
        relative.curves.push_back(
            reference_level(reference, total_correction(reference.prediction.total, Correction::full)));
        panel.boxes = {relative};
    }
    return pruned(panel);
}

}  // namespace ewjets::plot
