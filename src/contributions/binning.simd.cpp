#include "contributions/binning.hpp"

#include <algorithm>
#include <cmath>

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
    return product;
}

/// An event that failed the selection has no weight, and its readings may be infinite.
Vec weighted(const Vec& factor, const Vec& weight) { return where(weight != Vec(0.0), factor * weight); }

}  // namespace

Binning::Binning(const Booking& booking, Target target, std::size_t component_count)
    : booking_(booking),
      target_(target),
      component_count_(component_count),
      slot_count_(target == Target::total ? 1 : booking.slot_count),
      lane_slots_(target == Target::total ? 1 : 0, 0),
      distributions_(booking, component_count) {
    for (const Booking::Moments& moments : booking.moments) {
        for (std::size_t bin = 0; bin < moments.powers.size(); ++bin) {
            lane_slots_.push_back(moments.first_slot + bin);
        }
    }
    lane_sums_.resize(lane_slots_.empty() ? 0 : component_count * slot_count_);
    for (const Booking::Rate& rate : booking.rates) {
        for (std::size_t component = 0; component < component_count; ++component) {
            rates_.emplace_back(rate, component, slot_count_);
        }
    }
}

Vec Binning::add(Records& records, RowRange rows, Tally& tally, const double* scales) {
    tally.non_finite += drop_non_finite(records, rows);
    if (target_ == Target::total) {
        return add_to_all_lanes(records, rows, 0, scales, [](const Vec* /*readings*/) { return Vec(1.0); });
    }
    for (RateSums& rate : rates_) {
        rate.add(records, rows);
    }
    Vec importance = distributions_.add(records, rows, tally, scales);
    for (const Booking::Moments& moments : booking_.moments) {
        for (std::size_t bin = 0; bin < moments.powers.size(); ++bin) {
            importance += add_to_all_lanes(records, rows, moments.first_slot + bin, scales, [&](const Vec* readings) {
                return raised(readings[moments.reading], moments.powers[bin]);
            });
        }
    }
    return importance;
}

template <class Factor>
Vec Binning::add_to_all_lanes(const Records& records, RowRange rows, std::size_t slot, const double* scales,
                              const Factor& factor) {
    Vec importance(0.0);
    for (std::size_t component = 0; component < component_count_; ++component) {
        Vec weight(0.0);
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            weight += weighted(factor(records.readings(row)), records.weights(row)[component]);
        }
        const std::size_t entry = component * slot_count_ + slot;
        lane_sums_[entry].add(weight);
        if (scales != nullptr) {
            importance += square(scales[entry] * weight);
        }
    }
    return importance;
}

void Binning::finish(Tally& tally, const ImportanceRequest* request) {
    for (std::size_t component = 0; component < component_count_; ++component) {
        for (const std::size_t slot : lane_slots_) {
            lane_sums_[component * slot_count_ + slot].move_to(tally, component * slot_count_ + slot);
        }
    }
    for (RateSums& rate : rates_) {
        rate.finish(tally, request);
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
