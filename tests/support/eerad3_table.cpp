#include "support/eerad3_table.hpp"

#include <map>

#include "support/comparisons.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {

Eerad3Table::Eerad3Table() {
    using enum Observable;
    const std::map<std::string, Observable> observables = {{"one_minus_thrust", one_minus_thrust},
                                                           {"heavy_jet_mass", heavy_jet_mass},
                                                           {"wide_broadening", wide_broadening},
                                                           {"total_broadening", total_broadening},
                                                           {"c_parameter", c_parameter},
                                                           {"y23", y23},
                                                           {"r3", r3}};
    const std::string mean = "mean_";
    setup.selection.cos_theta_max = 1.0;
    setup.run.corrections = {.ew = false, .qcd = true};

    for (const Row& row : reference_table("qcd/coefficients.csv")) {
        const std::string& name = row.text("observable");
        const bool is_mean = name.starts_with(mean);
        if (bins.empty() || bins.back().observable != name) {
            setup.histograms.push_back({.observable = observables.at(name.substr(is_mean ? mean.size() : 0))});
            setup.histograms.back().name = is_mean ? name : "";
        }
        Histogram& histogram = setup.histograms.back();
        if (is_mean) {
            histogram.moments.push_back(1.0);
        } else if (histogram.observable == r3) {
            histogram.y_cuts.push_back(row.number("lo"));
        } else if (histogram.edges.empty()) {
            histogram.edges = {row.number("lo"), row.number("hi")};
        } else {
            histogram.edges.push_back(row.number("hi"));
        }
        bins.push_back({name,
                        row.text("lo"),
                        setup.histograms.size() - 1,
                        histogram.bin_count() - 1,
                        {row.number("A"), row.number("A_err")},
                        {row.number("B"), row.number("B_err")}});
    }
}

Pulls Eerad3Table::pulls(const Prediction& ours, const std::string& column) const {
    Pulls all;
    for (const Eerad3Bin& bin : bins) {
        all.add(bin.observable, column + " at " + bin.lower_edge, bin.cells_in(ours)[column].value(),
                column == "A" ? bin.a : bin.b);
    }
    return all;
}

Pulls qcd_pulls(const Prediction& first, const Prediction& second) {
    Pulls pulls;
    pulls.add("sigma_had", "K1", first.total["K1"].value(), second.total["K1"].value());
    add_bin_pulls(pulls, first, second, {"B"});
    return pulls;
}

}  // namespace ewjets::testing
