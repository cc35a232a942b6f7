#include "results/precision.hpp"

#include <cmath>

#include "model/model.hpp"
#include "results/expansion.hpp"

namespace ewjets {
namespace {

/// A bin with less than this share of its histogram's A is not judged.
constexpr double exempt_share = 1e-4;

void add_relative(std::vector<Figure>& figures, Target target, std::size_t bin, const RelativeCorrections& relative) {
    figures.push_back({"rel_weak", target, bin, relative.weak});
    figures.push_back({"rel_nlo", target, bin, relative.nlo});
    figures.push_back({"rel_ll", target, bin, relative.ll});
}

void add_bin(std::vector<Figure>& figures, std::size_t bin, const BinExpansion& expansion, double a, double alpha_s) {
    const auto add = [&](std::string_view column, const Quantity& quantity, double factor) {
        if (quantity) {
            figures.push_back({column, Target::bins, bin, factor * *quantity});
        }
    };
    add("A", expansion.a, 1 / a);
    add("B", expansion.b, alpha_s / a);
    add("rel_ew", expansion.rel_ew, 1);
    add("rel_ew_ll", expansion.rel_ew_ll, 1);
    if (expansion.relative) {
        add_relative(figures, Target::bins, bin, *expansion.relative);
        add("rel_four_quark", expansion.relative->four_quark, 1);
    }
}

double size_of(const Quantity& quantity) { return quantity ? std::abs(quantity->value) : 0.0; }

/// For a histogram that needs four particles: the relative error of a column's largest entry.
void add_largest(std::vector<Figure>& figures, std::size_t first_bin, const std::vector<BinExpansion>& bins,
                 std::string_view column, Quantity BinExpansion::*member) {
    std::size_t largest = 0;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        largest = size_of(bins[bin].*member) > size_of(bins[largest].*member) ? bin : largest;
    }
    if (const Quantity& entry = bins[largest].*member; entry && entry->value != 0) {
        figures.push_back({column, Target::bins, first_bin + largest, *entry / entry->value});
    }
}

}  // namespace

std::vector<Figure> judged_figures(const Setup& setup, const Integrals& integrals) {
    const ExpansionParameters parameters(setup.model, collision_energy(setup));
    const TotalExpansion total(integrals, setup.run.corrections, parameters);
    std::vector<Figure> figures;
    if (total.born.value == 0) {
        return figures;
    }
    figures.reserve(9 * total_bin_count(setup) + 5);
    figures.push_back({"born", Target::total, 0, total.born / total.born.value});
    if (total.relative) {
        add_relative(figures, Target::total, 0, *total.relative);
    }
    if (total.k1) {
        figures.push_back({"K1", Target::total, 0, parameters.alpha_s_five_flavours * *total.k1});
    }

    std::size_t first_bin = 0;
    for (const Histogram& histogram : setup.histograms) {
        std::vector<BinExpansion> bins;
        double whole = 0;
        for (std::size_t bin = 0; bin < histogram.bin_count(); ++bin) {
            whole += size_of(bins.emplace_back(integrals, first_bin + bin, total, parameters).a);
        }
        if (whole == 0) {
            add_largest(figures, first_bin, bins, "delta_A", &BinExpansion::delta_a);
            add_largest(figures, first_bin, bins, "B", &BinExpansion::b);
        }
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            if (const double a = size_of(bins[bin].a); a > 0 && a >= exempt_share * whole) {
                add_bin(figures, first_bin + bin, bins[bin], a, parameters.alpha_s_five_flavours);
            }
        }
        first_bin += bins.size();
    }
    return figures;
}

WorstFigure worst_figure(const ResultData& result) {
    const Integrals integrals(result.terms);
    WorstFigure worst;
    for (const Figure& figure : judged_figures(result.setup, integrals)) {
        if (const double error = std::sqrt(integrals.variance(figure.function, figure.bin)); error > worst.error) {
            worst = {error,
                     std::string(figure.column) + " of " + describe_slot(result.setup, figure.target, figure.bin)};
        }
    }
    return worst;
}

}  // namespace ewjets
