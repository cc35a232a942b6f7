#pragma once

/// Each measures a group of figures and prints them beside their baselines.
namespace ewjets::bench {

void time_to_precision();
void amplitudes();
void scaling();
void qcd_efficiency();

}  // namespace ewjets::bench
