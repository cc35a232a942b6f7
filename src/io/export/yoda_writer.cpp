#include <fmt/format.h>

#include <algorithm>

#include "io/data/cells.hpp"
#include "io/data/recognition.hpp"
#include "io/export/yoda_block.hpp"

namespace ewjets {
namespace {

/// YODA finds its blocks by searching every line for "BEGIN " and "END ", so the space after either is escaped.
std::string yoda_string(std::string_view text) {
    std::string quoted = yaml_string(text);
    for (const std::string_view word : {"BEGIN ", "END "}) {
        for (auto at = quoted.find(word); at != std::string::npos; at = quoted.find(word, at)) {
            quoted.replace(at + word.size() - 1, 1, "\\x20");
        }
    }
    return quoted;
}

std::string scatter_rows(const std::vector<YodaRow>& rows) {
    std::string text = "# xval\txerr-\txerr+\tyval\tyerr-\tyerr+\n";
    for (const auto& [bin, value] : rows) {
        text += fmt::format("{:.12e}\t{:.12e}\t{:.12e}\t", bin.x, bin.x - bin.x_lo, bin.x_hi - bin.x);
        text += value ? fmt::format("{0:.9e}\t{1:.9e}\t{1:.9e}\n", value->value, value->error)
                      : fmt::format("nan\t{0:.9e}\t{0:.9e}\n", 0.0);
    }
    return text;
}

std::string estimate_rows(const std::vector<YodaRow>& rows) {
    const bool band =
        std::ranges::any_of(rows, [](const YodaRow& row) { return row.value && row.value->max > row.value->min; });
    std::string text = fmt::format("Edges(A1): [{:.9e}", rows.front().bin.x_lo);
    for (const YodaRow& row : rows) {
        text += fmt::format(", {:.9e}", row.bin.x_hi);
    }
    text += band ? "]\nErrorLabels: [\"stat\", \"scale\"]\n# value\terrDn(1)\terrUp(1)\terrDn(2)\terrUp(2)\n"
                 : "]\nErrorLabels: [\"stat\"]\n# value\terrDn(1)\terrUp(1)\n";
    const std::string unset = band ? "nan\t---\t---\t---\t---\n" : "nan\t---\t---\n";
    text += unset;
    for (const auto& [bin, value] : rows) {
        if (!value) {
            text += unset;
            continue;
        }
        text += fmt::format("{:.9e}\t{:.9e}\t{:.9e}", value->value, -value->error, value->error);
        text += band ? fmt::format("\t{:.9e}\t{:.9e}\n", value->min - value->value, value->max - value->value) : "\n";
    }
    return text + unset;
}

/// An Estimate1D has no points. Each becomes a bin around its x, with unset bins for the gaps.
std::vector<YodaRow> widened(const std::vector<YodaRow>& points) {
    std::vector<YodaRow> rows;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double x = points[i].bin.x;
        const double room_below = i > 0 ? x - points[i - 1].bin.x : x;
        const double room_above = i + 1 < points.size() ? points[i + 1].bin.x - x : x;
        const double half_width = std::min(room_below, room_above) / 2;
        if (!rows.empty() && x - half_width > rows.back().bin.x_hi * (1 + 1e-8)) {
            rows.push_back({point_between(rows.back().bin.x_hi, x - half_width), std::nullopt});
        }
        rows.push_back({point_between(x - half_width, x + half_width), points[i].value});
    }
    return rows;
}

std::string as_tex(const Label& label) { return label.tex.empty() ? label.plain : "$" + label.tex + "$"; }

std::vector<Qualifier> series_annotations(const Workbook& book, const Sheet& sheet, const Series& series) {
    std::vector<Qualifier> annotations{
        {"Title", sheet.title},
        {"XLabel", as_tex(sheet.x_label)},
        {"YLabel", as_tex(series.label) + (series.unit.empty() ? "" : " [" + series.unit + "]")},
        {"SQRT(S) [GEV]", fmt::format("{:.10g}", book.sqrt_s)},
        {"Generator", "ewjets " + book.program_version}};
    annotations.insert(annotations.end(), sheet.qualifiers.begin(), sheet.qualifiers.end());
    if (!book.title.empty()) {
        annotations.push_back({"RunTitle", book.title});
    }
    if (!series.column.empty()) {
        annotations.push_back({std::string(exported_column_key), series.column});
    }
    return annotations;
}

}  // namespace

std::string yoda_block(const std::string& path, const std::vector<Qualifier>& annotations,
                       const std::vector<YodaRow>& rows, YodaVersion version) {
    const bool scatter = version == YodaVersion::one;
    const std::string_view type = scatter ? "YODA_SCATTER2D_V2" : "YODA_ESTIMATE1D_V3";
    std::string text = fmt::format("BEGIN {0} {1}\nPath: {1}\n", type, path);
    for (const Qualifier& annotation : annotations) {
        text += fmt::format("{}: {}\n", annotation.name, yoda_string(annotation.value));
    }
    text += scatter ? "Type: Scatter2D\n---\n" + scatter_rows(rows) : "Type: Estimate1D\n---\n" + estimate_rows(rows);
    return text + fmt::format("END {}\n\n", type);
}

std::string yoda_text(const Workbook& book, YodaVersion version) {
    std::string text;
    for (const Sheet& sheet : book.sheets) {
        for (const Series& series : sheet.series) {
            std::vector<YodaRow> rows;
            for (std::size_t i = 0; i < sheet.bins.size(); ++i) {
                rows.push_back({sheet.bins[i], sheet.density(series, i)});
            }
            const bool widen = version == YodaVersion::two && !sheet.has_widths();
            text += yoda_block("/EWJETS/" + sheet.name_of(series), series_annotations(book, sheet, series),
                               widen ? widened(rows) : rows, version);
        }
    }
    return text;
}

}  // namespace ewjets
