#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <stdexcept>
#include <thread>
#include <utility>

#include "ewjets/run.hpp"
#include "figures.hpp"
#include "measure.hpp"
#include "support/comparisons.hpp"

namespace ewjets::bench {
namespace {

Setup with_budget(std::uint64_t points, unsigned threads) {
    Setup setup = testing::reference_setup("172", 1e-3);
    setup.run.points = points;
    setup.run.threads = threads;
    return setup;
}

/// Splits each bin in ten, and puts ten cuts for each cut of a jet rate.
Setup with_ten_times_the_bins(Setup setup) {
    for (Histogram& histogram : setup.histograms) {
        std::vector<double>& values = histogram.edges.empty() ? histogram.y_cuts : histogram.edges;
        const std::vector<double> coarse = std::exchange(values, {});
        const std::size_t count = 10 * (histogram.observable == Observable::r3 ? coarse.size() : coarse.size() - 1);
        for (std::size_t i = 0; i < count; ++i) {
            const double lo = coarse[i / 10];
            const double hi = i / 10 + 1 < coarse.size() ? coarse[i / 10 + 1] : 1.2 * lo;
            values.push_back(lo + 0.1 * static_cast<double>(i % 10) * (hi - lo));
        }
        if (histogram.observable != Observable::r3) {
            values.push_back(coarse.back());
        }
    }
    return setup;
}

double peak_megabytes(const Setup& setup) {
    const pid_t child = fork();
    if (child == 0) {
        static_cast<void>(run(setup));
        _exit(0);
    }
    int status = -1;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || status != 0) {
        throw std::runtime_error("the run failed");
    }
    return static_cast<double>(usage.ru_maxrss) / 1024;
}

/// Finer bins change how the points are shared among the terms, so each term is compared with itself.
double time_a_point_against(const Result& finer, const Result& coarser) {
    const std::vector<TermReport> fine_terms = finer.terms();
    const std::vector<TermReport> coarse_terms = coarser.terms();
    const auto points = [](const TermReport& term) { return static_cast<double>(term.points + term.training_points); };
    double fine_seconds = 0;
    double coarse_seconds = 0;
    for (std::size_t i = 0; i < coarse_terms.size(); ++i) {
        fine_seconds += fine_terms.at(i).cpu_seconds * points(coarse_terms[i]) / points(fine_terms[i]);
        coarse_seconds += coarse_terms[i].cpu_seconds;
    }
    return fine_seconds / coarse_seconds;
}

template <class Ratio>
double median_of_three(const Ratio& ratio) {
    return median({ratio(), ratio(), ratio()});
}

}  // namespace

void scaling() {
    constexpr std::uint64_t points = 4'000'000;
    const auto running = [](const Setup& setup) { return [setup] { static_cast<void>(run(setup)); }; };
    const auto one_thread = running(with_budget(points, 1));

    fmt::print("{:<34} {:.0f} MB, and {:.0f} MB with ten times the points (target: the same, under 200)\n", "memory",
               peak_megabytes(with_budget(points, 2)), peak_megabytes(with_budget(10 * points, 2)));
    const Setup finer = with_ten_times_the_bins(with_budget(points, 1));
    fmt::print("{:<34} {:.2f} times the time a point (target 1.3), and {:.2f} for whole runs of equal points\n",
               "ten times the bins",
               median_of_three([&] { return time_a_point_against(run(finer), run(with_budget(points, 1))); }),
               median_of_three([&] { return cpu_seconds(running(finer)) / cpu_seconds(one_thread); }));

    // Two unrelated runs side by side show what the machine can give: 2 only with two real cores.
    const auto side_by_side = [&] {
        const std::jthread other(one_thread);
        one_thread();
    };
    const auto two_threads = running(with_budget(points, 2));
    fmt::print("{:<34} {:.2f} (target 1.85); two separate runs gain {:.2f} here\n", "two threads against one",
               median_of_three([&] { return wall_seconds(one_thread) / wall_seconds(two_threads); }),
               median_of_three([&] { return 2 * wall_seconds(one_thread) / wall_seconds(side_by_side); }));
}

}  // namespace ewjets::bench
