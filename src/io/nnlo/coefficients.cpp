#include "io/nnlo/coefficients.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/data/labels.hpp"
#include "io/data/translation.hpp"
#include "io/nnlo/eerad3.hpp"
#include "io/text/text_file.hpp"
#include "io/text/text_table.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

std::string coefficient_bin_name(double lo, double hi) {
    return lo == hi ? fmt::format("{:g}", lo) : fmt::format("[{:g}, {:g}]", lo, hi);
}

std::string table_subject(const CoefficientTable& table) {
    return in_quotes(table.observable ? long_name({*table.observable}) : table.name);
}

bool table_is_for(const CoefficientTable& table, const HistogramPrediction& prediction) {
    const Histogram& histogram = prediction.histogram;
    const bool same_form = (table.bins.front().lo == table.bins.front().hi) == histogram.edges.empty();
    if (!table.observable) {
        return same_form && fold_name(table.name) == fold_name(prediction.name);
    }
    return same_form && Spelling{*table.observable}.fits(histogram) && histogram.recombination == Recombination::e;
}

void sort_coefficient_bins(CoefficientTable& table) {
    std::ranges::sort(table.bins, {}, &CoefficientBin::lo);
    for (std::size_t i = 1; i < table.bins.size(); ++i) {
        const CoefficientBin& below = table.bins[i - 1];
        const CoefficientBin& bin = table.bins[i];
        if (same_edge(bin.lo, below.lo) || (bin.lo < below.hi && !same_edge(bin.lo, below.hi))) {
            throw InputError(fmt::format("{}: the bins {} and {} of {} overlap", table.source,
                                         coefficient_bin_name(below.lo, below.hi), coefficient_bin_name(bin.lo, bin.hi),
                                         table_subject(table)));
        }
    }
}

/// Empty unless bins of the table tile ours without a gap.
std::optional<Estimate> coefficient_in(const CoefficientTable& table, const BinPrediction& ours) {
    Estimate sum;
    double reached = ours.lo;
    for (const CoefficientBin& bin : table.bins) {
        if (same_edge(reached, bin.lo)) {
            sum = {sum.value + bin.c.value, std::hypot(sum.error, bin.c.error)};
            reached = bin.hi;
            if (same_edge(ours.hi, reached)) {
                return sum;
            }
        }
    }
    return std::nullopt;
}

std::vector<Estimate> coefficients_for(const HistogramPrediction& histogram, const CoefficientTable& table) {
    std::vector<Estimate> coefficients;
    std::vector<std::string> missing;
    for (const BinPrediction& bin : histogram.bins) {
        if (const auto coefficient = coefficient_in(table, bin)) {
            coefficients.push_back(*coefficient);
        } else {
            missing.push_back(coefficient_bin_name(bin.lo, bin.hi));
        }
    }
    if (!missing.empty()) {
        throw InputError(
            fmt::format("{}: the table does not match these bins of {}: {}. Each must be one of its {} bins "
                        "from {:g} to {:g}, or a sum of them",
                        table.source, in_quotes(histogram.name), fmt::join(missing, ", "), table.bins.size(),
                        table.bins.front().lo, table.bins.back().hi));
    }
    return coefficients;
}

}  // namespace

std::vector<CoefficientTable> parse_coefficient_csv(std::string_view text, const std::string& source) {
    const TextTable csv(text, source, {"observable", "lo", "hi", "C", "C_err"});
    const std::size_t name = csv.column("observable");
    const std::size_t lo = csv.column("lo");
    const std::size_t hi = csv.column("hi");
    const std::size_t value = csv.column("C");
    const std::optional<std::size_t> error = csv.find_column("C_err");
    std::map<std::pair<std::string, bool>, CoefficientTable> by_name_and_form;
    for (std::size_t row = 0; row < csv.row_count(); ++row) {
        const bool has_error = error && !csv.text(row, *error).empty();
        const CoefficientBin bin{csv.number(row, lo),
                                 csv.number(row, hi),
                                 {csv.number(row, value), has_error ? csv.number(row, *error) : 0}};
        if (bin.hi < bin.lo) {
            csv.refuse(row, hi, "the upper edge lies below the lower one");
        }
        if (has_error && bin.c.error < 0) {
            csv.refuse(row, *error, "an error cannot be negative");
        }
        CoefficientTable& table = by_name_and_form[{fold_name(csv.text(row, name)), bin.lo == bin.hi}];
        table.source = source;
        table.name = csv.text(row, name);
        table.bins.push_back(bin);
    }
    std::vector<CoefficientTable> tables;
    tables.reserve(by_name_and_form.size());
    for (auto& entry : by_name_and_form) {
        tables.push_back(std::move(entry.second));
    }
    return tables;
}

NnloCoefficients match_coefficients(const std::vector<HistogramPrediction>& histograms,
                                    std::vector<CoefficientTable> tables) {
    NnloCoefficients found;
    for (CoefficientTable& table : tables) {
        sort_coefficient_bins(table);
        const std::size_t before = found.by_histogram.size();
        for (std::size_t i = 0; i < histograms.size(); ++i) {
            if (table_is_for(table, histograms[i]) &&
                !found.by_histogram.emplace(i, coefficients_for(histograms[i], table)).second) {
                throw InputError(
                    fmt::format("{}: a second table of C for {}", table.source, in_quotes(histograms[i].name)));
            }
        }
        if (found.by_histogram.size() == before) {
            found.notices.push_back(
                fmt::format("{}: the result has no histogram for the C of {}", table.source, table_subject(table)));
        }
    }
    if (found.by_histogram.empty()) {
        throw InputError(found.notices.empty() ? "the tables of C hold no rows"
                                               : fmt::format("{}", fmt::join(found.notices, "\n")));
    }
    for (std::size_t i = 0; i < histograms.size(); ++i) {
        if (!found.by_histogram.contains(i)) {
            found.notices.push_back(
                fmt::format("no C was given for {}, which stays at NLO", in_quotes(histograms[i].name)));
        }
    }
    return found;
}

NnloCoefficients read_nnlo_coefficients(const Result& result, std::span<const std::string> files) {
    if (!result.setup().run.corrections.qcd) {
        throw InputError("C needs the NLO coefficient B: run with \"qcd\" among run.corrections");
    }
    std::vector<CoefficientTable> tables;
    std::vector<Eerad3File> eerad3_files;
    for (const std::string& file : files) {
        if (is_eerad3_name(file)) {
            eerad3_files.push_back({file, read_text_file(file)});
        } else {
            std::ranges::move(parse_coefficient_csv(read_text_file(file), file), std::back_inserter(tables));
        }
    }
    std::vector<std::string> notices;
    std::ranges::move(parse_eerad3(eerad3_files, notices), std::back_inserter(tables));
    NnloCoefficients found = match_coefficients(predict(result).histograms, std::move(tables));
    found.notices.insert(found.notices.begin(), notices.begin(), notices.end());
    return found;
}

}  // namespace ewjets
