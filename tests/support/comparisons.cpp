#include "support/comparisons.hpp"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "ewjets/card.hpp"
#include "ewjets/run.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

Estimate tabulated(const Row& row, const std::string& column) {
    return {row.number(column), row.number(column + "_err")};
}

double error_floor(const std::string& column, const Estimate& reference) {
    return 3e-5 * (column.starts_with("rel_") ? 1.0 : std::abs(reference.value));
}

/// The reference leaves out the four-quark term.
Estimate as_in_reference(const Cells& cells, const std::string& column) {
    Estimate estimate = cells[column].value();
    if (column == "rel_nlo" || column == "rel_ew") {
        estimate.value -= cells["rel_four_quark"].value().value;
    }
    return estimate;
}

}  // namespace

Setup reference_setup(const std::string& energy, double precision) {
    Setup setup =
        read_card(source_directory() / "tests/data/reference" / ("distributions-" + energy + ".toml")).setup();
    setup.run.precision = precision;
    return setup;
}

Setup total_setup(double sqrt_s, double precision) {
    Setup setup;
    setup.beams.sqrt_s = sqrt_s;
    setup.run.precision = precision;
    return setup;
}

Prediction run_and_predict(const Setup& setup) { return predict(run(setup)); }

Pulls against_reference_distributions(const Prediction& ours, const std::string& energy) {
    const std::vector<Row> rows = reference_table("distributions-" + energy + ".csv");
    Pulls pulls;
    std::size_t next = 0;
    for (const HistogramPrediction& histogram : ours.histograms) {
        for (const BinPrediction& bin : histogram.bins) {
            const Row& row = rows.at(next++);
            if (row.text("observable") != histogram.name || row.number("lo") != bin.lo) {
                throw std::runtime_error("the bins differ from the reference's");
            }
            for (const std::string column : {"A", "gamma", "rel_weak", "rel_nlo", "rel_ll", "rel_ew", "rel_ew_ll"}) {
                const Estimate reference = tabulated(row, column);
                pulls.add(column, fmt::format("{} {}", histogram.name, bin.lo), as_in_reference(bin.cells, column),
                          reference, error_floor(column, reference));
            }
        }
    }
    if (next != rows.size()) {
        throw std::runtime_error("some bins of the reference are missing");
    }
    return pulls;
}

Pulls against_reference_totals(double precision) {
    Pulls pulls;
    for (const Row& row : reference_table("hadronic.csv")) {
        const Prediction ours = run_and_predict(total_setup(row.number("sqrt_s"), precision));
        for (const std::string column : {"born", "rel_weak", "rel_nlo", "rel_ll"}) {
            const Estimate reference = tabulated(row, column);
            pulls.add(column, row.text("sqrt_s") + " GeV", ours.total[column].value(), reference,
                      error_floor(column, reference));
        }
    }
    return pulls;
}

Pulls against_published_totals(double precision) {
    Pulls pulls;
    for (const Row& row : reference_table("published-hadronic.csv")) {
        const Cells ours = run_and_predict(total_setup(row.number("sqrt_s"), precision)).total;
        const Estimate born = ours["born"].value();
        const auto compare = [&](const std::string& column, const std::vector<std::string>& corrections) {
            Estimate factor{1.0, born.error / born.value};
            for (const std::string& correction : corrections) {
                const Estimate relative = ours[correction].value();
                factor = {factor.value + relative.value, std::hypot(factor.error, relative.error)};
            }
            pulls.add(column, row.text("sqrt_s") + " GeV", {born.value * factor.value, born.value * factor.error},
                      tabulated(row, column));
        };
        compare("born", {});
        compare("weak", {"rel_weak"});
        compare("nlo", {"rel_nlo"});
        compare("nlo_ll", {"rel_nlo", "rel_ll"});
    }
    return pulls;
}

void add_bin_pulls(Pulls& pulls, const Prediction& ours, const Prediction& theirs,
                   const std::vector<std::string>& columns) {
    for (std::size_t h = 0; h < ours.histograms.size(); ++h) {
        const HistogramPrediction& histogram = ours.histograms[h];
        for (std::size_t b = 0; b < histogram.bins.size(); ++b) {
            for (const std::string& column : columns) {
                pulls.add(column, fmt::format("{} {}", histogram.name, histogram.bins[b].lo),
                          histogram.bins[b].cells[column].value(),
                          theirs.histograms.at(h).bins.at(b).cells[column].value());
            }
        }
    }
}

}  // namespace ewjets::testing
