#include "io/export/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "io/data/cells.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

Series column_series(const HistogramPrediction& histogram, std::string_view column) {
    const std::string name(column);
    const bool integrated = !column.starts_with("rel_");
    const bool per_x = integrated && !histogram.histogram.edges.empty();
    Series series{.column = name, .label = {per_x ? "d(" + name + ")/dx" : name, ""}, .integrated = integrated};
    for (std::size_t i = 0; i < histogram.bins.size(); ++i) {
        series.values.push_back(sum_bins(histogram, {i, i + 1}, column));
    }
    return series;
}

Sheet histogram_sheet(const HistogramPrediction& histogram, const std::string& column, std::string name) {
    const Spelling spelling = spelling_of(histogram.histogram);
    Sheet sheet{.name = std::move(name), .title = histogram_title(histogram), .x_label = x_label(spelling)};
    sheet.qualifiers = {{"Observable", long_name(spelling)}, {"Order", order_name(histogram, column)}};
    for (const BinPrediction& bin : histogram.bins) {
        sheet.bins.push_back(point_between(bin.lo, bin.hi));
    }
    sheet.series.push_back(
        {.column = "", .label = y_label(spelling), .values = column_series(histogram, column).values});
    for (const Column& ingredient : bin_columns()) {
        Series series = column_series(histogram, ingredient.name);
        if (std::ranges::any_of(series.values, [](const auto& value) { return value.has_value(); })) {
            sheet.series.push_back(std::move(series));
        }
    }
    return sheet;
}

Sheet total_sheet(const Prediction& prediction, std::string name) {
    Sheet sheet{.name = std::move(name),
                .title = "Hadronic cross section",
                .x_label = {"sqrt(s) [GeV]", "\\sqrt{s}/\\mathrm{GeV}"},
                .bins = {point_between(prediction.sqrt_s, prediction.sqrt_s)}};
    for (const Column& column : total_columns()) {
        if (const std::optional<Estimate>& cell = prediction.total[column.name]) {
            const std::string column_name(column.name);
            sheet.series.push_back({.column = column_name,
                                    .label = {column_name, ""},
                                    .unit = column.name == "born" ? "nb" : "",
                                    .values = {Predicted{cell->value, cell->error, cell->value, cell->value}}});
        }
    }
    return sheet;
}

}  // namespace

std::optional<Predicted> Sheet::density(const Series& one, std::size_t bin) const {
    const std::optional<Predicted>& value = one.values[bin];
    return value && one.integrated && has_widths() ? value->times(1 / (bins[bin].x_hi - bins[bin].x_lo)) : value;
}

std::string unique_identifier(std::string_view text, std::vector<std::string>& taken) {
    constexpr std::size_t longest = 56;  // HEPData allows 64 characters
    std::string stem;
    for (const unsigned char c : text.substr(0, longest)) {
        if (c < 128 && std::isalnum(c) != 0) {
            stem += static_cast<char>(c);
        } else if (!stem.empty() && !stem.ends_with('_')) {
            stem += '_';
        }
    }
    stem = stem.empty() ? "histogram" : stem.substr(0, stem.find_last_not_of('_') + 1);
    std::string name = stem;
    for (int copy = 2; std::ranges::count(taken, lower_case(name)) > 0; ++copy) {
        name = fmt::format("{}_{}", stem, copy);
    }
    taken.push_back(lower_case(name));
    return name;
}

Workbook make_workbook(const Result& result, const Prediction& prediction, const std::string& column) {
    Workbook book{result.setup().title, result.program_version(), prediction.sqrt_s};
    std::vector<std::string> taken{"submission", "sigma_had"};
    for (const HistogramPrediction& histogram : prediction.histograms) {
        const Sheet& sheet =
            book.sheets.emplace_back(histogram_sheet(histogram, column, unique_identifier(histogram.name, taken)));
        for (const Series& series : sheet.series) {
            taken.push_back(lower_case(sheet.name_of(series)));
        }
    }
    book.sheets.push_back(total_sheet(prediction, "sigma_had"));
    return book;
}

}  // namespace ewjets
