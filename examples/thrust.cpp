// A set-up goes in and a result comes out: the electroweak correction to thrust at 206 GeV.
#include <cstdio>
#include <ewjets/prediction.hpp>
#include <ewjets/run.hpp>

int main() {
    ewjets::Setup setup;
    setup.beams.sqrt_s = 206.0;
    setup.run.precision = 1e-2;
    setup.histograms.push_back({.observable = ewjets::Observable::one_minus_thrust, .edges = {0.02, 0.1, 0.2, 0.3}});

    const ewjets::Result result = ewjets::run(setup);
    result.save("thrust.json");  // for `ewjets table`, `plot` and `export`

    const ewjets::Prediction prediction = ewjets::predict(result);
    if (const auto& born = prediction.total["born"]) {
        std::printf("sigma_0 = %.5f nb\n", born->value);
    }
    for (const ewjets::BinPrediction& bin : prediction.histograms[0].bins) {
        if (const auto& correction = bin.cells["rel_ew"]) {
            std::printf("%.2f < 1 - T < %.2f: %+.3f +- %.3f\n", bin.lo, bin.hi, correction->value, correction->error);
        }
    }
}
