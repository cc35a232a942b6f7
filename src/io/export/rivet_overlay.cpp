#include <fmt/core.h>

#include <algorithm>

#include "io/data/cells.hpp"
#include "io/data/rivet.hpp"
#include "io/export/yoda_block.hpp"

namespace ewjets {
namespace {

/// Rivet takes ratios bin by bin, so every bin of the reference is there, unset where we have no match.
std::vector<YodaRow> overlay_rows(const HistogramPrediction& histogram, const RivetTable& table,
                                  const std::string& column) {
    std::vector<YodaRow> rows;
    for (std::size_t i = 1; i < table.edges.size(); ++i) {
        const DataPoint bin = point_between(table.edges[i - 1], table.edges[i]);
        rows.push_back({bin, predicted_for(histogram, translate(bin, table.spelling), table.spelling, column)});
    }
    return rows;
}

std::ptrdiff_t filled_rows(const std::vector<YodaRow>& rows) {
    return std::ranges::count_if(rows, [](const YodaRow& row) { return row.value.has_value(); });
}

void add_overlay(const Prediction& prediction, const RivetTable& table, const std::string& column, YodaVersion version,
                 RivetOverlay& overlay) {
    const HistogramPrediction* best = nullptr;
    std::vector<YodaRow> best_rows;
    for (const HistogramPrediction& histogram : prediction.histograms) {
        if (table.spelling.fits(histogram.histogram) && histogram.histogram.recombination == Recombination::e) {
            std::vector<YodaRow> rows = overlay_rows(histogram, table, column);
            if (filled_rows(rows) > filled_rows(best_rows)) {
                best = &histogram;
                best_rows = std::move(rows);
            }
        }
    }
    if (best == nullptr) {
        return;
    }
    const std::vector<Qualifier> annotations{{"Title", "ewjets, " + order_name(*best, column)}};
    overlay.text += yoda_block("/" + table.analysis + "/" + table.table, annotations, best_rows, version);
    if (version == YodaVersion::two) {
        overlay.text += yoda_block("/" + table.alias + "/" + table.table, annotations, best_rows, version);
    }
    overlay.notices.push_back(fmt::format("/{}/{}: {} of {} bins from '{}'", table.analysis, table.table,
                                          filled_rows(best_rows), best_rows.size(), best->name));
}

}  // namespace

RivetOverlay rivet_overlay(const Prediction& prediction, const std::string& column, YodaVersion version) {
    RivetOverlay overlay;
    bool lep_energy = false;
    for (const RivetTable& table : rivet_tables()) {
        if (EnergyRange{table.sqrt_s, table.sqrt_s}.holds(prediction.sqrt_s)) {
            lep_energy = true;
            add_overlay(prediction, table, column, version, overlay);
        }
    }
    if (lep_energy && overlay.text.empty()) {
        overlay.notices.emplace_back(
            "no bins match Rivet's ALEPH and OPAL analyses; a [[histogram]] takes theirs with data = \"FILE\"");
    }
    return overlay;
}

}  // namespace ewjets
