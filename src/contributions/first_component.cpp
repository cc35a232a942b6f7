#include "contributions/first_component.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/constants.hpp"

namespace ewjets {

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
    std::size_t entry = 0;
    for (const double multiple : multiples) {
        for (std::size_t slot = 0; slot < block_.sums.size(); ++slot, ++entry) {
            tally.sums[entry] += multiple * block_.sums[slot];
            tally.squares[entry] += square(multiple) * block_.squares[slot];
            tally.largest[entry] = std::max(tally.largest[entry], square(multiple) * block_.largest[slot]);
        }
    }
    tally.non_finite += block_.non_finite;
    tally.rescued += block_.rescued;
}

}  // namespace ewjets
