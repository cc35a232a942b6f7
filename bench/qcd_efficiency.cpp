#include <fmt/core.h>

#include "ewjets/prediction.hpp"
#include "ewjets/run.hpp"
#include "figures.hpp"
#include "measure.hpp"

namespace ewjets::bench {
namespace {

/// (error of B)^2 times CPU seconds for a run that books one quantity, with start-up and adaptation.
void against_eerad3(std::string_view name, const Histogram& histogram, double eerad3_best) {
    constexpr double target_factor = 10;
    Setup setup;
    setup.selection.cos_theta_max = 1.0;
    setup.run.corrections = {.ew = false, .qcd = true};
    setup.run.points = 10'000'000;
    setup.run.threads = 1;
    setup.histograms = {histogram};

    std::vector<double> figures;
    for (setup.run.seed = 1; setup.run.seed <= 5; ++setup.run.seed) {
        double error = 0.0;
        const double seconds =
            cpu_seconds([&] { error = predict(run(setup)).histograms.front().bins.front().cells["B"].value().error; });
        figures.push_back(error * error * seconds);
    }
    const double figure = median(figures);
    fmt::print("(error of B)^2 x seconds, {:<20} {:>9.3g}   tuned EERAD3 {:<6g} {:>5.0f} times below (target {:g})\n",
               name, figure, eerad3_best, eerad3_best / figure, target_factor);
}

}  // namespace

// The baselines are those of EERAD3 (arXiv:1402.4140) on one AMD EPYC core, and are not scaled to this machine.
void qcd_efficiency() {
    against_eerad3("<1-T>", {.observable = Observable::one_minus_thrust, .moments = {1.0}}, 0.039);
    against_eerad3("1-T in [0.10, 0.12)", {.observable = Observable::one_minus_thrust, .edges = {0.10, 0.12}}, 12);
    against_eerad3("R3(0.01)", {.observable = Observable::r3, .y_cuts = {0.01}}, 57);
}

}  // namespace ewjets::bench
