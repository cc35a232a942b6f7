#include "io/data/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/data/labels.hpp"

namespace ewjets {
namespace {

std::ptrdiff_t matching_bins(const Histogram& histogram, const Measurement& measurement) {
    return std::ranges::count_if(
        measurement.bins, [&](const MeasuredBin& bin) { return find_bins(histogram, bin.lo, bin.hi).has_value(); });
}

/// Among equals, the E scheme wins, which the LEP analyses use.
const HistogramPrediction* best_histogram(const Prediction& prediction, const Measurement& measurement) {
    const auto merit = [&](const HistogramPrediction& h) {
        return std::pair{matching_bins(h.histogram, measurement), h.histogram.recombination == Recombination::e};
    };
    const HistogramPrediction* best = nullptr;
    for (const HistogramPrediction& candidate : prediction.histograms) {
        if (measurement.spelling.fits(candidate.histogram) && (best == nullptr || merit(candidate) > merit(*best))) {
            best = &candidate;
        }
    }
    return best;
}

/// Names each run of neighbouring bins once, and every single jet rate or moment.
std::string unmatched_names(std::vector<DataPoint> points, const Spelling& spelling) {
    std::ranges::sort(points, {}, &DataPoint::x);
    std::vector<std::string> names;
    for (std::size_t first = 0, last = 0; first < points.size(); first = ++last) {
        while (last + 1 < points.size() && same_edge(points[last].x_hi, points[last + 1].x_lo)) {
            ++last;
        }
        names.push_back(bin_name(points[first], spelling));
        if (last > first) {
            names.back() += fmt::format(" through {} ({} bins)", bin_name(points[last], spelling), last - first + 1);
        }
    }
    return fmt::format("{}", fmt::join(names, "; "));
}

bool counts_towards_chi_squared(const DataPoint& point, const ComparisonOptions& options) {
    return point.x >= options.x_min && point.x <= options.x_max && point.error_down + point.error_up > 0;
}

Comparison compare_table(const HistogramPrediction& histogram, const Measurement& measurement,
                         const ComparisonOptions& options, std::vector<std::string>& notices) {
    const Spelling& spelling = measurement.spelling;
    Comparison comparison{measurement.path,
                          histogram.name,
                          spelling,
                          measurement.sqrt_s,
                          order_name(histogram, "qcd"),
                          order_name(histogram, options.column)};
    std::vector<DataPoint> unmatched;
    for (const MeasuredBin& bin : measurement.bins) {
        const auto qcd = predicted_for(histogram, bin, spelling, "qcd");
        const auto full = predicted_for(histogram, bin, spelling, options.column);
        if (!qcd || !full) {
            unmatched.push_back(bin.point);
            continue;
        }
        comparison.bins.push_back({bin, *qcd, *full, counts_towards_chi_squared(bin.point, options)});
        if (bin.point.error_down + bin.point.error_up == 0) {
            notices.push_back(fmt::format("{}: the bin {} has no error, and is left out of chi-squared",
                                          measurement.path, bin_name(bin.point, spelling)));
        }
    }
    if (!unmatched.empty()) {
        notices.push_back(fmt::format("{}: no bins of the histogram '{}' match {}", measurement.path, histogram.name,
                                      unmatched_names(unmatched, spelling)));
    }
    std::ranges::sort(comparison.bins, {}, [](const ComparedBin& bin) { return bin.data.point.x; });
    return comparison;
}

[[noreturn]] void refuse_comparison(const std::vector<Measurement>& measurements,
                                    const std::vector<std::string>& notices) {
    if (notices.empty()) {
        throw InputError(fmt::format("the result has no histogram of what the data hold, such as '{}' in {}",
                                     long_name(measurements.front().spelling), measurements.front().path));
    }
    throw InputError(
        fmt::format("no bin of the data matches the result:\n  {}\nA [[histogram]] takes the data's bins "
                    "with data = \"FILE\" in the card",
                    fmt::join(notices, "\n  ")));
}

}  // namespace

std::pair<double, double> shown_range(const ComparedBin& bin, const Spelling& spelling) {
    const DataPoint& point = bin.data.point;
    const double at = position_of(point, spelling);
    return spelling.is_density() ? std::pair{point.x_lo, point.x_hi} : std::pair{at, at};
}

double pull(const DataPoint& data, const Predicted& prediction) {
    const double towards = prediction.value < data.value ? data.error_down : data.error_up;
    const double error = std::hypot(towards > 0 ? towards : data.error_down + data.error_up, prediction.error);
    return (data.value - prediction.value) / error;
}

std::size_t Comparison::counted_bins() const {
    return static_cast<std::size_t>(std::ranges::count_if(bins, &ComparedBin::counts));
}

double Comparison::chi_squared(Predicted ComparedBin::*prediction) const {
    double sum = 0;
    for (const ComparedBin& bin : bins) {
        sum += bin.counts ? std::pow(pull(bin.data.point, bin.*prediction), 2) : 0;
    }
    return sum;
}

Comparisons compare(const Prediction& prediction, const std::vector<Measurement>& measurements,
                    const ComparisonOptions& options) {
    Comparisons found;
    for (const Measurement& measurement : measurements) {
        if (const HistogramPrediction* histogram = best_histogram(prediction, measurement)) {
            Comparison comparison = compare_table(*histogram, measurement, options, found.notices);
            if (!comparison.bins.empty()) {
                found.notices.insert(found.notices.end(), measurement.notices.begin(), measurement.notices.end());
                found.tables.push_back(std::move(comparison));
            }
        }
    }
    if (found.tables.empty()) {
        refuse_comparison(measurements, found.notices);
    }
    return found;
}

}  // namespace ewjets
