#include "contributions/distribution_sums.hpp"

#include <algorithm>

#include "analysis/bin_positions.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// As a template argument: the number of components is known only at run time.
constexpr std::size_t any_count = 0;
constexpr std::size_t pair_count = std::tuple_size_v<EnergyPairs>;

/// Calls use(i) for each i in lane i % lane_count of slots[i / lane_count] that is not negative. One loop over the
/// bits of many entries mispredicts far fewer branches than a test of each lane.
template <class Use>
void for_each_filled(const Vec* slots, std::size_t entry_count, const Use& use) {
    constexpr std::size_t entries_at_once = 48 / lane_count;  // their bits fit in a double
    constexpr std::array<double, 8> powers_of_two = {1, 2, 4, 8, 16, 32, 64, 128};
    for (std::size_t first = 0; first < entry_count; first += entries_at_once) {
        Vec flags(0.0);
        Vec flag = Vec::load_unaligned(powers_of_two.data());
        for (std::size_t entry = first; entry < std::min(first + entries_at_once, entry_count); ++entry) {
            flags += where(slots[entry] >= Vec(0.0), flag);
            flag *= 1U << lane_count;
        }
        for (std::uint64_t bits = static_cast<std::int64_t>(xsimd::hadd(flags)); bits != 0; bits &= bits - 1) {
            use(first * lane_count + std::countr_zero(bits));
        }
    }
}

}  // namespace

Vec DistributionSums::add(const Records& records, RowRange rows, Tally& tally, const double* scales) {
    const std::size_t entries =
        (booking_.distributions.size() + pair_count * booking_.correlations.size()) * (rows.end - rows.begin);
    if (entries > slots_.size()) {
        slots_.resize(entries, Vec(0.0));
        weights_.resize(entries * component_count_, Vec(0.0));
    }
    return component_count_ == 1 ? add_with<1>(records, rows, tally, scales)
                                 : add_with<any_count>(records, rows, tally, scales);
}

template <std::size_t Components>
Vec DistributionSums::add_with(const Records& records, RowRange rows, Tally& tally, const double* scales) {
    const std::size_t components = Components == any_count ? component_count_ : Components;
    Vec* const slots = slots_.data();
    Vec* const all_weights = weights_.data();
    std::size_t count = 0;
    const auto enter = [&](const Booking::Distribution& histogram, const Vec& value, const Vec* weights,
                           const Vec& factor) {
        const Vec bin = bin_positions(histogram.find, value) - 1.0;
        Vec size(0.0);
        for (std::size_t component = 0; component < components; ++component) {
            all_weights[count * components + component] = factor * weights[component];
            size += abs(weights[component]);
        }
        const Mask counts = bin >= Vec(0.0) && bin < Vec(static_cast<double>(histogram.bin_count)) && size > Vec(0.0);
        slots[count++] = select(counts, bin + static_cast<double>(histogram.first_slot), Vec(-1.0));
    };
    for (const Booking::Distribution& histogram : booking_.distributions) {
        const std::size_t first = count;
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            enter(histogram, records.readings(row)[histogram.reading], records.weights(row), Vec(1.0));
        }
        join<Components>(first, count);
    }
    for (const Booking::Distribution& histogram : booking_.correlations) {
        const std::size_t first = count;
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            const Vec* pairs = records.readings(row) + histogram.reading;
            for (std::size_t pair = 0; pair < pair_count; ++pair) {
                if (xsimd::any(pairs[2 * pair + 1] > Vec(0.0))) {
                    enter(histogram, pairs[2 * pair], records.weights(row), pairs[2 * pair + 1]);
                }
            }
        }
        join<Components>(first, count);
    }
    return scales == nullptr ? flush<Components, false>(count, tally, scales)
                             : flush<Components, true>(count, tally, scales);
}

template <std::size_t Components>
void DistributionSums::join(std::size_t first, std::size_t end) {
    const std::size_t components = Components == any_count ? component_count_ : Components;
    Vec* const slots = slots_.data();
    Vec* const weights = weights_.data();
    for (std::size_t entry = first; entry + 1 < end; ++entry) {
        const Vec slot = slots[entry];
        for (std::size_t component = 0; component < components; ++component) {
            Vec sum = weights[entry * components + component];
            for (std::size_t later = entry + 1; later < end; ++later) {
                const Mask same = slots[later] == slot;
                sum += where(same, weights[later * components + component]);
                if (component + 1 == components) {
                    slots[later] = select(same, Vec(-1.0), slots[later]);
                }
            }
            weights[entry * components + component] = sum;
        }
    }
}

template <std::size_t Components, bool Importances>
Vec DistributionSums::flush(std::size_t entry_count, Tally& tally, const double* scales) const {
    const std::size_t components = Components == any_count ? component_count_ : Components;
    const std::size_t slot_count = booking_.slot_count;
    const Vec* const slots = slots_.data();
    const Vec* const weights = weights_.data();
    double* const sums = tally.sums.data();
    double* const squares = tally.squares.data();
    double* const largest = tally.largest.data();
    std::array<double, lane_count> importances{};
    for_each_filled(slots, entry_count, [&](std::size_t position) {
        const std::size_t entry = position / lane_count;
        const std::size_t index = position % lane_count;
        std::size_t target = static_cast<std::int64_t>(lane(slots[entry], index));
        for (std::size_t component = 0; component < components; ++component, target += slot_count) {
            const double weight = lane(weights[entry * components + component], index);
            sums[target] += weight;
            squares[target] += square(weight);
            largest[target] = std::max(largest[target], square(weight));
            if constexpr (Importances) {
                importances[index] += square(scales[target] * weight);
            }
        }
    });
    return Vec::load_unaligned(importances.data());
}

}  // namespace ewjets::inline EWJETS_UNIT
