#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "io/export/writers.hpp"

namespace ewjets {
namespace {

using UhiJson = nlohmann::ordered_json;

/// Jet rates and moments are categories, named by their y_cut or power.
UhiJson uhi_axis(const Sheet& sheet) {
    const UhiJson metadata{{"name", "x"}, {"label", sheet.x_label.plain}};
    if (!sheet.has_widths()) {
        std::vector<std::string> categories;
        for (const DataPoint& point : sheet.bins) {
            categories.push_back(fmt::format("{}", point.x));
        }
        return {{"type", "category_str"}, {"categories", categories}, {"flow", false}, {"metadata", metadata}};
    }
    std::vector<double> edges{sheet.bins.front().x_lo};
    for (const DataPoint& bin : sheet.bins) {
        edges.push_back(bin.x_hi);
    }
    return {{"type", "variable"}, {"edges", edges},    {"underflow", false},
            {"overflow", false},  {"circular", false}, {"metadata", metadata}};
}

UhiJson uhi_histogram(const Workbook& book, const Sheet& sheet, const Series& series) {
    UhiJson metadata{{"title", sheet.title}, {"run_title", book.title}, {"sqrt_s", book.sqrt_s}, {"unit", series.unit}};
    metadata["label"] = !series.column.empty() ? series.column
                        : sheet.has_widths()   ? "sigma/sigma_had in each bin"
                                               : series.label.plain;
    for (const Qualifier& qualifier : sheet.qualifiers) {
        metadata[qualifier.name] = qualifier.value;
    }
    std::vector<double> values;
    std::vector<double> variances;
    std::vector<std::size_t> undefined;  // JSON has no NaN
    for (const std::optional<Predicted>& value : series.values) {
        if (!value) {
            undefined.push_back(values.size());
        }
        values.push_back(value ? value->value : 0);
        variances.push_back(value ? value->error * value->error : 0);
    }
    if (!undefined.empty()) {
        metadata["undefined_bins"] = fmt::format("{}", fmt::join(undefined, ","));
    }
    return {{"uhi_schema", 1},
            {"writer_info", {{"ewjets", {{"version", book.program_version}}}}},
            {"metadata", metadata},
            {"axes", UhiJson::array({uhi_axis(sheet)})},
            {"storage", {{"type", "weighted"}, {"values", values}, {"variances", variances}}}};
}

}  // namespace

std::string uhi_text(const Workbook& book) {
    UhiJson histograms = UhiJson::object();
    for (const Sheet& sheet : book.sheets) {
        for (const Series& series : sheet.series) {
            histograms[sheet.name_of(series)] = uhi_histogram(book, sheet, series);
        }
    }
    return histograms.dump(1) + "\n";
}

}  // namespace ewjets
