#include "contributions/binning.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Leaves out each point that has a non-finite weight, with all its events, and returns their number.
std::size_t drop_non_finite(Records& records, RowRange rows) {
    const auto for_each_weight = [&](const auto& use) {
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            std::for_each_n(records.weights(row), records.weight_count(), use);
        }
    };
    Vec probe(0.0);
    for_each_weight([&](const Vec& weight) { probe += 0.0 * weight; });
    const Mask finite = probe == Vec(0.0);
    if (xsimd::all(finite)) {
        return 0;
    }
    for_each_weight([&](Vec& weight) { weight = where(finite, weight); });
    return static_cast<std::size_t>(xsimd::hadd(where(!finite, Vec(1.0))));
}

Vec raised(const Vec& value, double power) {
    if (power != std::floor(power) || power > 16.0) {
        return where(value > Vec(0.0), xsimd::exp(power * xsimd::log(value)));
    }
    Vec product = value;
    for (int n = 1; n < static_cast<int>(power); ++n) {
        product *= value;
    }
    return where(abs(value) > Vec(0.0), product);  // also clears the NaN of a lane without weight
}

/// An event that failed the selection has no weight, and its readings may be infinite.
Vec weighted(const Vec& factor, const Vec& weight) { return where(weight != Vec(0.0), factor * weight); }

}  // namespace

Binning::Binning(const Booking& booking, Target target, std::size_t component_count)
    : booking_(booking),
      target_(target),
      component_count_(component_count),
      slot_count_(target == Target::total ? 1 : booking.slot_count),
      lane_sums_(component_count * slot_count_),
      distributions_(booking, component_count) {
    const auto keep_by_lane = [&](std::size_t first, std::size_t count) {
        for (std::size_t slot = first; slot < first + count; ++slot) {
            lane_slots_.push_back(slot);
        }
    };
    keep_by_lane(0, target == Target::total ? 1 : 0);
    for (const Booking::Rate& rate : booking.rates) {
        keep_by_lane(rate.first_slot, rate.y_cuts.size());
    }
    for (const Booking::Moments& moments : booking.moments) {
        keep_by_lane(moments.first_slot, moments.powers.size());
    }
}

Vec Binning::add(Records& records, RowRange rows, Tally& tally, const double* scales) {
    if (rows.begin == rows.end) {
        return Vec::broadcast(0.0);
    }
    tally.non_finite += drop_non_finite(records, rows);
    if (target_ == Target::total) {
        return add_to_all_lanes(records, rows, 0, scales, [](const Vec* /*readings*/) { return Vec(1.0); });
    }
    return add_to_rates(records, rows, scales) + add_to_moments(records, rows, scales) +
           distributions_.add(records, rows, tally, scales);
}

inline Vec Binning::add_to_slot(std::size_t component, std::size_t slot, const Vec& weight, const double* scales) {
    const std::size_t entry = component * slot_count_ + slot;
    LaneSums& sums = lane_sums_[entry];
    sums = {sums.sum + weight, sums.squares + square(weight), max(sums.largest, square(weight))};
    return scales != nullptr ? square(scales[entry] * weight) : Vec(0.0);
}

template <class Factor>
Vec Binning::add_to_all_lanes(const Records& records, RowRange rows, std::size_t slot, const double* scales,
                              const Factor& factor) {
    Vec importance(0.0);
    const Vec first_factor = factor(records.readings(rows.begin));
    for (std::size_t component = 0; component < component_count_; ++component) {
        Vec weight = weighted(first_factor, records.weights(rows.begin)[component]);
        for (std::size_t row = rows.begin + 1; row < rows.end; ++row) {
            weight += weighted(factor(records.readings(row)), records.weights(row)[component]);
        }
        importance += add_to_slot(component, slot, weight, scales);
    }
    return importance;
}

Vec Binning::add_to_rates(const Records& records, RowRange rows, const double* scales) {
    Vec importance(0.0);
    for (const Booking::Rate& rate : booking_.rates) {
        const Vec with_three(rate.jets == Observable::r2 ? -1.0 : rate.jets == Observable::r3 ? 1.0 : 0.0);
        const Vec with_four(rate.jets == Observable::r2 ? -1.0 : rate.jets == Observable::r4 ? 1.0 : 0.0);
        for (std::size_t bin = 0; bin < rate.y_cuts.size(); ++bin) {
            const Vec y_cut(rate.y_cuts[bin]);
            importance += add_to_all_lanes(records, rows, rate.first_slot + bin, scales, [&](const Vec* readings) {
                const Vec* scale = readings + rate.reading;
                return select(y_cut <= scale[0], with_four, where(y_cut <= scale[1], with_three));
            });
        }
    }
    return importance;
}

Vec Binning::add_to_moments(const Records& records, RowRange rows, const double* scales) {
    Vec importance(0.0);
    for (const Booking::Moments& moments : booking_.moments) {
        for (std::size_t bin = 0; bin < moments.powers.size(); ++bin) {
            importance += add_to_all_lanes(records, rows, moments.first_slot + bin, scales, [&](const Vec* readings) {
                return raised(readings[moments.reading], moments.powers[bin]);
            });
        }
    }
    return importance;
}

void Binning::finish(Tally& tally) {
    for (std::size_t component = 0; component < component_count_; ++component) {
        for (const std::size_t slot : lane_slots_) {
            const std::size_t entry = component * slot_count_ + slot;
            const LaneSums sums = std::exchange(lane_sums_[entry], LaneSums{});
            tally.sums[entry] += xsimd::hadd(sums.sum);
            tally.squares[entry] += xsimd::hadd(sums.squares);
            for (std::size_t index = 0; index < lane_count; ++index) {
                tally.largest[entry] = std::max(tally.largest[entry], lane(sums.largest, index));
            }
        }
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
