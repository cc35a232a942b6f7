#include "ewjets/run.hpp"
#include "figures.hpp"
#include "measure.hpp"
#include "support/comparisons.hpp"

namespace ewjets::bench {

void time_to_precision() {
    const auto measure = [](const std::string& energy, double baseline) {
        against_baseline("reference card " + energy + " to 1e-3", baseline, 30, [&](int repeat) {
            Setup setup = testing::reference_setup(energy, 1e-3);
            setup.run.threads = 1;
            setup.run.seed += repeat;
            return cpu_seconds([&] { static_cast<void>(run(setup)); });
        });
    };
    measure("172", 900);
    measure("mz", 200);
}

}  // namespace ewjets::bench
