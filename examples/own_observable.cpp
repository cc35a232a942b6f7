// An observable and a cut of your own, on top of a card.
#include <cmath>
#include <cstdio>
#include <ewjets/card.hpp>
#include <ewjets/prediction.hpp>
#include <ewjets/run.hpp>

namespace {

/// 1 - H_2, with Fox and Wolfram's moment H_2 = sum_ij E_i E_j P_2(cos theta_ij) / E^2. It vanishes for two jets.
void one_minus_h2(std::span<const ewjets::Event> events, std::span<double> values) {
    for (std::size_t n = 0; n < events.size(); ++n) {
        double sum = 0;
        double norm = 0;
        for (const ewjets::FourMomentum& p : events[n].momenta) {
            for (const ewjets::FourMomentum& q : events[n].momenta) {
                if (const double energies = p[0] * q[0]; energies > 0) {  // absent particles have zero momentum
                    const double cosine = (p[1] * q[1] + p[2] * q[2] + p[3] * q[3]) / energies;
                    sum += 1.5 * energies * (1 - cosine * cosine);
                    norm += energies;
                }
            }
        }
        values[n] = sum / norm;
    }
}

/// Keeps events whose visible momentum along the beams is below a tenth of their visible energy.
void is_balanced(std::span<const ewjets::Event> events, std::span<double> keep) {
    for (std::size_t n = 0; n < events.size(); ++n) {
        double energy = 0;
        double along_beams = 0;
        for (const ewjets::FourMomentum& p : events[n].lab_momenta) {
            energy += p[0];
            along_beams += p[3];
        }
        keep[n] = std::abs(along_beams) < 0.1 * energy ? 1 : 0;
    }
}

}  // namespace

int main() {
    ewjets::Setup setup = ewjets::parse_card("[beams]\nsqrt_s = 'MZ'", {"run.precision=1e-2"}).setup();
    setup.histograms.push_back({.observable = ewjets::Observable::custom,
                                .edges = {0.05, 0.1, 0.2, 0.35, 0.5, 0.7},
                                .name = "one_minus_h2",
                                .function = one_minus_h2});
    setup.custom_selections.push_back({"balanced", is_balanced});

    const ewjets::Prediction prediction = ewjets::predict(ewjets::run(setup));
    for (const ewjets::BinPrediction& bin : prediction.histograms[0].bins) {
        if (const auto& correction = bin.cells["rel_ew"]) {
            std::printf("%.2f < 1 - H2 < %.2f: %+.3f +- %.3f\n", bin.lo, bin.hi, correction->value, correction->error);
        }
    }
}
