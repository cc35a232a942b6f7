#include "io/result/tables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/card/names.hpp"
#include "io/result/layout.hpp"

namespace ewjets {
namespace {

std::string csv_header(std::string start, const ColumnNames& columns) {
    for (const std::string& column : columns) {
        start += fmt::format(",{0},{0}_err", column);
    }
    return start + '\n';
}

std::string csv_row(std::string start, const Cells& cells, const ColumnNames& columns) {
    for (const std::string& column : columns) {
        const std::optional<Estimate>& cell = cells[column];
        start += cell ? fmt::format(",{},{}", cell->value, cell->error) : ",,";
    }
    return start + '\n';
}

std::string heading_of(const HistogramPrediction& table) {
    std::string heading = table.name;
    if (!table.histogram.y_cuts.empty() || table.histogram.observable == Observable::y23) {
        heading += fmt::format(" ({}, {} scheme)", card_word(table.histogram.algorithm),
                               card_word(table.histogram.recombination));
    }
    return printable(table.histogram.title.empty() ? heading : heading + ": " + table.histogram.title);
}

std::string histogram_as_text(const HistogramPrediction& table, const ColumnNames& columns) {
    const bool has_edges = !table.histogram.edges.empty();
    std::vector<std::vector<std::string>> rows{{has_edges                        ? "bin"
                                                : table.histogram.y_cuts.empty() ? "power"
                                                                                 : "y_cut"}};
    for (const BinPrediction& bin : table.bins) {
        rows.push_back({has_edges ? fmt::format("{:.6g} - {:.6g}", bin.lo, bin.hi) : fmt::format("{:.6g}", bin.lo)});
    }
    for (const std::string& column : columns) {
        const auto is_filled = [&](const BinPrediction& bin) { return bin.cells[column].has_value(); };
        if (std::any_of(table.bins.begin(), table.bins.end(), is_filled)) {
            rows[0].push_back(column);
            for (std::size_t bin = 0; bin < table.bins.size(); ++bin) {
                const std::optional<Estimate>& cell = table.bins[bin].cells[column];
                rows[bin + 1].push_back(cell ? with_error(*cell) : "-");
            }
        }
    }
    return heading_of(table) + '\n' + aligned(rows);
}

}  // namespace

ColumnNames names_of(const std::vector<Column>& columns) {
    ColumnNames names;
    for (const Column& column : columns) {
        names.emplace_back(column.name);
    }
    return names;
}

std::string bins_as_csv(const Prediction& prediction, const ColumnNames& columns) {
    std::string text = csv_header("observable,lo,hi", columns);
    for (const HistogramPrediction& table : prediction.histograms) {
        for (const BinPrediction& bin : table.bins) {
            text += csv_row(fmt::format("{},{},{}", csv_text(table.name), bin.lo, bin.hi), bin.cells, columns);
        }
    }
    return text;
}

std::string total_as_csv(const Prediction& prediction, const ColumnNames& columns) {
    return csv_header("sqrt_s", columns) + csv_row(fmt::format("{}", prediction.sqrt_s), prediction.total, columns);
}

std::string bins_as_text(const Prediction& prediction, const ColumnNames& columns) {
    std::string text;
    for (const HistogramPrediction& table : prediction.histograms) {
        text += (text.empty() ? "" : "\n") + histogram_as_text(table, columns);
    }
    return text;
}

std::string total_as_text(const Prediction& prediction, const ColumnNames& columns) {
    std::string text = fmt::format("Hadronic cross section at sqrt(s) = {:.8g} GeV\n", prediction.sqrt_s);
    for (const Column& column : total_columns()) {
        const std::optional<Estimate>& cell = prediction.total[column.name];
        if (cell && std::find(columns.begin(), columns.end(), column.name) != columns.end()) {
            text += fmt::format("  {:<8}  {:>16}  {}\n", column.name, with_error(*cell), column.meaning);
        }
    }
    return text;
}

}  // namespace ewjets
