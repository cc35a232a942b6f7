#include "checks/run_checks.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ewjets/prediction.hpp"
#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// A fixed budget bounds the time and makes the verdict repeatable.
constexpr std::uint64_t points_for_total = 2'000'000;
constexpr std::uint64_t points_for_bins = 4'000'000;

/// Of the Born term: what the cut-offs may change. The errors of the runs come on top of it.
constexpr double total_allowance = 5e-4;
constexpr double bin_allowance = 5e-3;
constexpr double allowed_errors = 4;

/// A bin with less of its histogram's A gets too few points for its error to be trusted.
constexpr double least_share = 1e-2;

/// At most `count` of the values, spread evenly from the first to the last.
std::vector<double> thinned(const std::vector<double>& values, std::size_t count) {
    if (values.size() <= count) {
        return values;
    }
    std::vector<double> kept;
    for (std::size_t i = 0; i < count; ++i) {
        kept.push_back(values[i * (values.size() - 1) / (count - 1)]);
    }
    return kept;
}

Setup short_run(Setup setup, Corrections corrections, bool with_bins) {
    setup.run.corrections = corrections;
    setup.run.points = with_bins ? points_for_bins : points_for_total;
    setup.run.max_seconds.reset();
    // The four-jet rate is a tree, and the same in every method.
    std::erase_if(setup.histograms,
                  [&](const Histogram& histogram) { return !with_bins || histogram.observable == Observable::r4; });
    for (Histogram& histogram : setup.histograms) {
        histogram.edges = thinned(histogram.edges, 4);
        histogram.y_cuts = thinned(histogram.y_cuts, 3);
        histogram.moments = thinned(histogram.moments, 3);
    }
    return setup;
}

/// Keeps the difference that comes nearest to its tolerance.
class WorstDifference {
  public:
    WorstDifference(std::string name, double allowance)
        : verdict_{std::move(name), 0.0, allowance}, allowance_(allowance) {}

    void add(const std::optional<Estimate>& one, const std::optional<Estimate>& other, double factor) {
        double deviation = std::numeric_limits<double>::quiet_NaN();
        double tolerance = allowance_;
        if (one && other) {
            deviation = std::abs(factor * (one->value - other->value));
            tolerance += allowed_errors * std::abs(factor) * std::hypot(one->error, other->error);
        }
        if (std::isnan(deviation) || deviation / tolerance > verdict_.deviation / verdict_.tolerance) {
            verdict_.deviation = deviation;
            verdict_.tolerance = tolerance;
        }
        empty_ = false;
    }

    void report_to(Verdicts& verdicts) const {
        if (!empty_) {
            verdicts.push_back(verdict_);
        }
    }

  private:
    Verdict verdict_;
    double allowance_;
    bool empty_ = true;
};

double born_size(const BinPrediction& bin) { return std::abs(bin.cells["A"].value_or(Estimate{}).value); }

/// Compares the corrections, relative to the Born term, of two short runs: of the bins, or without any of the total.
void compare_runs(const Prediction& one, const Prediction& other, bool qcd, const std::string& name,
                  Verdicts& verdicts) {
    const double alpha_s = one.alpha_s / (2 * pi);
    if (one.histograms.empty()) {
        const char* column = qcd ? "K1" : "rel_nlo";
        WorstDifference total(name + ", cross section", total_allowance);
        total.add(one.total[column], other.total[column], qcd ? alpha_s : 1.0);
        total.report_to(verdicts);
        return;
    }
    const char* column = qcd ? "B" : "rel_nlo";
    WorstDifference worst(name + ", histograms", bin_allowance);
    for (std::size_t histogram = 0; histogram < one.histograms.size(); ++histogram) {
        const std::vector<BinPrediction>& bins = one.histograms[histogram].bins;
        double whole = 0;
        for (const BinPrediction& bin : bins) {
            whole += born_size(bin);
        }
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            if (const double born = born_size(bins[bin]); born > least_share * whole) {
                worst.add(bins[bin].cells[column], other.histograms[histogram].bins[bin].cells[column],
                          qcd ? alpha_s / born : 1.0);
            }
        }
    }
    worst.report_to(verdicts);
}

std::vector<Setup> short_runs(const Setup& setup, Corrections corrections) {
    std::vector<Setup> runs = {short_run(setup, corrections, false)};
    if (Setup binned = short_run(setup, corrections, true); !binned.histograms.empty()) {
        runs.push_back(std::move(binned));
    }
    return runs;
}

}  // namespace

Verdicts check_slicing(const Setup& setup, const Runner& runner) {
    Verdicts verdicts;
    for (Setup varied : short_runs(setup, {.ew = true, .qcd = false})) {
        const auto with_method = [&](Method method) {
            varied.run.method = method;
            ++varied.run.seed;
            return predict(runner(varied));
        };
        const Prediction subtracted = with_method(Method::subtraction);
        compare_runs(subtracted, with_method(Method::two_cutoff), false, "two-cutoff slicing against subtraction",
                     verdicts);
        compare_runs(subtracted, with_method(Method::one_cutoff), false, "one-cutoff slicing against subtraction",
                     verdicts);
    }
    return verdicts;
}

Verdicts check_qcd_dipoles(const Setup& setup, const Runner& runner) {
    Verdicts verdicts;
    for (Setup varied : short_runs(setup, {.ew = false, .qcd = true})) {
        const Prediction as_given = predict(runner(varied));
        varied.run.dipole_alpha = setup.run.dipole_alpha > 0.5 ? 0.1 : 1.0;
        ++varied.run.seed;
        compare_runs(as_given, predict(runner(varied)), true, "independence of the QCD dipoles' range", verdicts);
    }
    return verdicts;
}

}  // namespace ewjets
