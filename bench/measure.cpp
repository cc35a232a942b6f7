#include "measure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <memory>
#include <stdexcept>

#include "support/reference_table.hpp"

namespace ewjets::bench {
namespace {

double yardstick_seconds() {
    const std::string command = "'" + (testing::binary_directory() / "bench/yardstick").string() + "'";
    const std::unique_ptr<FILE, int (*)(FILE*)> output(popen(command.c_str(), "r"), pclose);
    std::array<char, 80> line{};
    if (!output || std::fgets(line.data(), line.size(), output.get()) == nullptr) {
        throw std::runtime_error("cannot run " + command);
    }
    return std::stod(line.data());
}

}  // namespace

double cpu_seconds(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

double wall_seconds(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

void against_baseline(std::string_view name, double baseline_yardsticks, double target_factor,
                      const std::function<double(int)>& seconds) {
    std::vector<double> times;
    std::vector<double> ratios;
    double before = yardstick_seconds();
    for (int repeat = 0; repeat < 5; ++repeat) {
        times.push_back(seconds(repeat));
        const double after = yardstick_seconds();
        ratios.push_back(2 * times.back() / (before + after));
        before = after;
    }
    fmt::print("{:<34} {:9.3g} s = {:9.3g} yardsticks; baseline {:g}: {:.0f} times faster (target {:g})\n", name,
               median(times), median(ratios), baseline_yardsticks, baseline_yardsticks / median(ratios), target_factor);
    std::fflush(stdout);
}

}  // namespace ewjets::bench
