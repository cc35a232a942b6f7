#include "results/result_data.hpp"

#include <fmt/core.h>

#include <array>

#include "io/card/names.hpp"

namespace ewjets {

std::string_view name_of(Coefficient coefficient) {
    constexpr std::array<std::string_view, coefficient_count> names{"born",       "gamma",     "weak",       "photonic",
                                                                    "four_quark", "isr_first", "isr_higher", "qcd"};
    return names.at(static_cast<std::size_t>(coefficient));
}

Effort& Effort::operator+=(const Effort& other) {
    training_points += other.training_points;
    nanoseconds += other.nanoseconds;
    non_finite += other.non_finite;
    rescued += other.rescued;
    return *this;
}

bool Term::matches(const Term& other) const {
    return name == other.name && target == other.target && coefficients == other.coefficients &&
           sample.slots == other.sample.slots;
}

std::uint64_t ResultData::evaluated_points() const {
    std::uint64_t points = 0;
    for (const Term& term : terms) {
        points += term.evaluated_points();
    }
    return points;
}

std::size_t total_bin_count(const Setup& setup) {
    std::size_t count = 0;
    for (const Histogram& histogram : setup.histograms) {
        count += histogram.bin_count();
    }
    return count;
}

std::string name_of(const Histogram& histogram) {
    return histogram.name.empty() ? card_word(histogram.observable) : histogram.name;
}

std::pair<double, double> bin_range(const Histogram& histogram, std::size_t bin) {
    if (!histogram.edges.empty()) {
        return {histogram.edges[bin], histogram.edges[bin + 1]};
    }
    const double value = histogram.y_cuts.empty() ? histogram.moments[bin] : histogram.y_cuts[bin];
    return {value, value};
}

std::string describe_slot(const Setup& setup, Target target, std::size_t slot) {
    for (const Histogram& histogram : setup.histograms) {
        if (target == Target::bins && slot < histogram.bin_count()) {
            const auto [lo, hi] = bin_range(histogram, slot);
            const std::string name = name_of(histogram);
            if (!histogram.edges.empty()) {
                return fmt::format("{} from {} to {}", name, lo, hi);
            }
            return histogram.y_cuts.empty() ? fmt::format("moment {} of {}", lo, name)
                                            : fmt::format("{} at y_cut = {}", name, lo);
        }
        slot -= histogram.bin_count();
    }
    return "the hadronic cross section";
}

}  // namespace ewjets
