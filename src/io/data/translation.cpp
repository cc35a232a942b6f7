#include "io/data/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ewjets/error.hpp"
#include "io/data/labels.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

bool rate_at_lower_edge(const Spelling& spelling) { return spelling.is_rate() && spelling.axis != Axis::plain; }

/// Thrust is never below 1/2, so the range of x tells T from 1-T, whatever the header says.
std::optional<Axis> thrust_axis_by_range(const std::vector<DataPoint>& points) {
    if (std::ranges::all_of(points, [](const DataPoint& p) { return p.x > 0 && p.x < 0.5; })) {
        return Axis::plain;
    }
    if (std::ranges::all_of(points, [](const DataPoint& p) { return p.x > 0.5 && p.x < 1; })) {
        return Axis::one_minus;
    }
    return std::nullopt;
}

/// Sets the spelling, with a notice for all that neither the user nor the headers have stated.
void settle_spelling(const DataTable& table, const Recognised& recognised, const DataChoice& choice,
                     const std::string& place, Measurement& measurement) {
    const auto observable = choice.observable ? choice.observable : recognised.observable;
    if (!observable) {
        throw InputError(fmt::format("{}: the headers (x {}, y {}) do not say which observable this is; name it", place,
                                     in_quotes(table.x_name), in_quotes(table.y_name)));
    }
    const bool contradicted = recognised.observable && recognised.observable != observable;
    const auto stated = choice.axis || contradicted ? choice.axis : recognised.axis;
    Spelling& spelling = measurement.spelling = {*observable, stated.value_or(Axis::plain), recognised.algorithm};
    if (!choice.axis && observable == Observable::one_minus_thrust &&
        (spelling.axis == Axis::plain || spelling.axis == Axis::one_minus)) {
        spelling.axis = thrust_axis_by_range(table.points).value_or(spelling.axis);
    }
    if (contradicted) {
        measurement.notices.push_back(fmt::format("{}: the table holds '{}', but is read as '{}' as you asked",
                                                  table.path, long_name({*recognised.observable}),
                                                  long_name(spelling)));
    }
    if (stated != spelling.axis) {
        measurement.notices.push_back(fmt::format(
            "{}: x is taken as {}, {}", table.path, x_label(spelling).plain,
            stated ? "against its header, since thrust is at least 1/2" : "since no header says what it is"));
    }
    if (spelling.is_rate() && spelling.is_moments()) {
        throw InputError(fmt::format("{}: a jet rate has no moments", place));
    }
}

bool touches_two_jet_limit(const MeasuredBin& bin, const Spelling& spelling) {
    constexpr double rounding = 1e-8;
    const bool back_to_back = spelling.observable == Observable::eec && bin.hi > std::numbers::pi - 1e-3;
    return bin.lo < rounding || back_to_back;
}

void check_measured_bin(const MeasuredBin& bin, const Spelling& spelling, const std::string& place) {
    const double largest = spelling.is_moments() ? 100 : spelling.observable == Observable::eec ? 3.15 : 1.05;
    if (!(bin.hi >= 0 && bin.hi <= largest)) {
        throw InputError(fmt::format("{}: {} lies outside the physical range; is the axis another one?", place,
                                     bin_name(bin.point, spelling)));
    }
    if (spelling.is_density() && bin.lo == bin.hi) {
        throw InputError(fmt::format("{}: the point at x = {:g} has no width, and a distribution needs bin edges",
                                     place, bin.point.x));
    }
}

void sort_measured_bins(Measurement& measurement, const std::string& place) {
    std::vector<MeasuredBin>& bins = measurement.bins;
    std::ranges::stable_sort(bins, {}, &MeasuredBin::lo);
    for (std::size_t i = 1; i < bins.size(); ++i) {
        if (same_edge(bins[i].lo, bins[i - 1].lo) ||
            (bins[i].lo < bins[i - 1].hi && !same_edge(bins[i].lo, bins[i - 1].hi))) {
            throw InputError(fmt::format("{}: the bins {} and {} overlap", place,
                                         bin_name(bins[i - 1].point, measurement.spelling),
                                         bin_name(bins[i].point, measurement.spelling)));
        }
    }
}

/// The factor that turns the values into fractions of the hadronic cross section.
double unit_factor(const DataTable& table, const std::string& place) {
    const std::string unit = value_unit(table);
    if (unit.starts_with("nb") || unit.starts_with("pb") || unit.starts_with("fb")) {
        throw InputError(fmt::format("{}: the values are in {}, not normalised to the hadronic cross section", place,
                                     in_quotes(unit)));
    }
    return unit == "pct" || unit == "%" ? 0.01 : 1;
}

}  // namespace

bool same_edge(double one, double other) { return std::abs(one - other) <= 1e-4 * std::abs(one); }

double position_of(const DataPoint& point, const Spelling& spelling) {
    return rate_at_lower_edge(spelling) ? point.x_lo : point.x;
}

MeasuredBin translate(const DataPoint& point, const Spelling& spelling) {
    if (!spelling.is_density()) {
        const double at = spelling.to_ours(position_of(point, spelling));
        return {point, at, at};
    }
    const double one = spelling.to_ours(point.x_lo);
    const double other = spelling.to_ours(point.x_hi);
    return {point, std::min(one, other), std::max(one, other)};
}

Measurement translate(const DataTable& table, const Recognised& recognised, const DataChoice& choice,
                      const std::string& source) {
    const std::string place = fmt::format("{}: table {}", source, in_quotes(table.path));
    if (!table.defect.empty() || table.points.empty()) {
        throw InputError(fmt::format("{}: {}", place, table.defect.empty() ? "it has no values" : table.defect));
    }
    Measurement measurement;
    measurement.path = table.path;
    settle_spelling(table, recognised, choice, place, measurement);
    const Spelling& spelling = measurement.spelling;
    const double factor = unit_factor(table, place);
    for (const DataPoint& p : table.points) {
        const MeasuredBin bin =
            translate({p.x_lo, p.x_hi, p.x, factor * p.value, factor * p.error_down, factor * p.error_up}, spelling);
        check_measured_bin(bin, spelling, place);
        if (touches_two_jet_limit(bin, spelling)) {
            measurement.notices.push_back(fmt::format(
                "{}: dropped the bin {}: it touches the two-jet limit, where a fixed-order prediction diverges",
                table.path, bin_name(p, spelling)));
        } else {
            measurement.bins.push_back(bin);
        }
    }
    if (measurement.bins.empty()) {
        throw InputError(fmt::format("{}: every bin touches the two-jet limit", place));
    }
    if (spelling.is_rate() && table.points[0].x_lo != table.points[0].x_hi) {
        measurement.notices.push_back(fmt::format("{}: y_cut is taken at {}", table.path,
                                                  rate_at_lower_edge(spelling)
                                                      ? "the lower edge of each interval, as in Rivet"
                                                      : "the stated x of each interval"));
    }
    sort_measured_bins(measurement, place);
    return measurement;
}

std::string bin_name(const DataPoint& point, const Spelling& spelling) {
    const std::string x = x_label(spelling).plain;
    if (spelling.is_density()) {
        return fmt::format("{} from {:g} to {:g}", x, point.x_lo, point.x_hi);
    }
    return fmt::format("{} = {:g}", x, position_of(point, spelling));
}

std::optional<BinRange> find_bins(const Histogram& histogram, double lo, double hi) {
    const std::vector<double>& values = !histogram.edges.empty()    ? histogram.edges
                                        : !histogram.y_cuts.empty() ? histogram.y_cuts
                                                                    : histogram.moments;
    const auto index_of = [&](double wanted) -> std::optional<std::size_t> {
        const auto nearest =
            std::ranges::min_element(values, {}, [&](double value) { return std::abs(value - wanted); });
        if (nearest == values.end() || !same_edge(*nearest, wanted)) {
            return std::nullopt;
        }
        return nearest - values.begin();
    };
    const auto first = index_of(lo);
    const auto last = index_of(hi);
    if (!first || !last || (!histogram.edges.empty() && *last <= *first)) {
        return std::nullopt;
    }
    return BinRange{*first, histogram.edges.empty() ? *first + 1 : *last};
}

}  // namespace ewjets
