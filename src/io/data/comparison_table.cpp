#include <fmt/core.h>

#include "io/data/comparison.hpp"
#include "io/data/labels.hpp"
#include "io/result/layout.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

std::string comparison_heading(const Comparison& table) {
    return fmt::format("{}{}: {} beside the histogram {}\n{} against x = {}\n", long_name(table.spelling),
                       table.sqrt_s ? " at " + table.sqrt_s->text() : "", in_quotes(table.path),
                       in_quotes(table.histogram_name), y_label(table.spelling).plain, x_label(table.spelling).plain);
}

std::string comparison_row(const ComparedBin& bin, const Spelling& spelling) {
    const DataPoint& point = bin.data.point;
    const auto [lo, hi] = shown_range(bin, spelling);
    const std::string ratio = bin.full.value == 0 ? "" : fmt::format("{:.3f}", point.value / bin.full.value);
    const std::string shown_pull = bin.counts ? fmt::format("{:.2f}", pull(point, bin.full)) : "";
    return fmt::format("{:9.5g} {:9.5g} {:10.4g} {:9.2g} {:10.4g} {:10.4g} {:9.2g} {:10.4g} {:10.4g} {:>9} {:>8}\n", lo,
                       hi, point.value, (point.error_down + point.error_up) / 2, bin.qcd.value, bin.full.value,
                       bin.full.error, bin.full.min, bin.full.max, ratio, shown_pull);
}

}  // namespace

std::string comparison_caveats() {
    return "Ours is a parton-level, fixed-order prediction: it has no hadronisation and no resummation, and fails near "
           "the\n"
           "two-jet limit. LEP's published data are already corrected for initial-state radiation (ISR), which our "
           "electroweak\n"
           "correction contains: compare such data with the QCD column, or use --weak-only, so that ISR is not counted "
           "twice.\n"
           "Chi-squared takes the bins as independent, and leaves out the scale band.";
}

std::string comparison_text(const std::vector<Comparison>& comparisons) {
    std::string text;
    for (const Comparison& table : comparisons) {
        text += comparison_heading(table);
        text +=
            fmt::format("{:>9} {:>9} {:>10} {:>9} {:>10} {:>10} {:>9} {:>10} {:>10} {:>9} {:>8}\n", "x from", "to",
                        "data", "error", "QCD", "prediction", "error", "scale min", "scale max", "data/pred", "pull");
        for (const ComparedBin& bin : table.bins) {
            text += comparison_row(bin, table.spelling);
        }
        if (table.counted_bins() == 0) {
            text += "no bin counts towards chi-squared\n\n";
            continue;
        }
        text += fmt::format("chi-squared = {:.2f} for {} bins ({})", table.chi_squared(&ComparedBin::full),
                            table.counted_bins(), table.full_name);
        if (table.full_name != table.qcd_name) {
            text += fmt::format("; {:.2f} for {} alone", table.chi_squared(&ComparedBin::qcd), table.qcd_name);
        }
        text += "\n\n";
    }
    return text + comparison_caveats() + "\n";
}

std::string comparison_csv(const std::vector<Comparison>& comparisons) {
    std::string text =
        "table,observable,x_lo,x_hi,lo,hi,data,data_err_down,data_err_up,qcd,qcd_err,prediction,prediction_err,"
        "prediction_min,prediction_max,pull\n";
    for (const Comparison& table : comparisons) {
        for (const ComparedBin& bin : table.bins) {
            const DataPoint& point = bin.data.point;
            const auto [lo, hi] = shown_range(bin, table.spelling);
            text += csv_text(table.path) + "," + csv_text(table.histogram_name);
            for (const double number :
                 {lo, hi, bin.data.lo, bin.data.hi, point.value, point.error_down, point.error_up, bin.qcd.value,
                  bin.qcd.error, bin.full.value, bin.full.error, bin.full.min, bin.full.max}) {
                text += fmt::format(",{:.10g}", number);
            }
            text += bin.counts ? fmt::format(",{:.10g}\n", pull(point, bin.full)) : ",\n";
        }
    }
    return text;
}

}  // namespace ewjets
