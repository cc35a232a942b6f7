#include "contributions/first_component.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/vec.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// target[i] = operation(target[i], factor * values[i]).
template <class Operation>
void combine(double* target, const std::vector<double>& values, double factor, const Operation& operation) {
    std::size_t i = 0;
    for (; i + lane_count <= values.size(); i += lane_count) {
        operation(Vec::load_unaligned(target + i), factor * Vec::load_unaligned(&values[i]))
            .store_unaligned(target + i);
    }
    for (; i < values.size(); ++i) {
        target[i] = operation(target[i], factor * values[i]);
    }
}

}  // namespace

Tally& FirstComponent::cleared(std::size_t slot_count) {
    block_.sums.assign(slot_count, 0.0);
    block_.squares.assign(slot_count, 0.0);
    block_.largest.assign(slot_count, 0.0);
    block_.non_finite = block_.rescued = 0;
    return block_;
}

std::span<const double> FirstComponent::scales(std::span<const double> multiples, std::span<const double> all_scales) {
    scales_.resize(all_scales.size() / multiples.size());
    for (std::size_t slot = 0; slot < scales_.size(); ++slot) {
        double sum = 0.0;
        for (std::size_t component = 0; component < multiples.size(); ++component) {
            sum += square(multiples[component] * all_scales[component * scales_.size() + slot]);
        }
        scales_[slot] = std::sqrt(sum);
    }
    return scales_;
}

void FirstComponent::spread(std::span<const double> multiples, Tally& tally) const {
    const std::size_t slots = block_.sums.size();
    const auto add = [](const auto& before, const auto& more) { return before + more; };
    const auto keep_larger = [](const auto& before, const auto& more) {
        using std::max;
        return max(before, more);
    };
    for (std::size_t component = 0; component < multiples.size(); ++component) {
        const double multiple = multiples[component];
        combine(&tally.sums[component * slots], block_.sums, multiple, add);
        combine(&tally.squares[component * slots], block_.squares, square(multiple), add);
        combine(&tally.largest[component * slots], block_.largest, square(multiple), keep_larger);
    }
    tally.non_finite += block_.non_finite;
    tally.rescued += block_.rescued;
}

}  // namespace ewjets::inline EWJETS_UNIT
