#pragma once

#include <functional>
#include <string_view>
#include <vector>

namespace ewjets::bench {

/// Of this process, all threads.
[[nodiscard]] double cpu_seconds(const std::function<void()>& work);
[[nodiscard]] double wall_seconds(const std::function<void()>& work);

[[nodiscard]] double median(std::vector<double> values);

/// Times a piece of work five times, each between two runs of the yardstick, and prints the median beside its
/// baseline. `seconds` gets the number of the repeat.
void against_baseline(std::string_view name, double baseline_yardsticks, double target_factor,
                      const std::function<double(int)>& seconds);

}  // namespace ewjets::bench
