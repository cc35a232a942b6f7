#include "contributions/rate_sums.hpp"

#include <algorithm>

#include "contributions/lane_sums.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

constexpr std::size_t cuts_at_once = 4;

}  // namespace

void RateSums::add(const Records& records, RowRange rows) {
    const double with_three = rate_->jets == Observable::r2 ? -1.0 : rate_->jets == Observable::r3 ? 1.0 : 0.0;
    const double with_four = rate_->jets == Observable::r2 ? -1.0 : rate_->jets == Observable::r4 ? 1.0 : 0.0;
    const Vec first_cut(rate_->y_cuts.front());
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const Vec& y34 = records.readings(row)[rate_->reading];
        const Vec& y23 = records.readings(row)[rate_->reading + 1];
        const Vec& weight = records.weights(row)[component_];
        if (with_three != 0.0) {
            steps_.push_back({max(y23, y34), with_three * weight});
        }
        if (with_four != with_three && xsimd::any(y34 >= first_cut)) {
            steps_.push_back({y34, (with_four - with_three) * weight});
        }
    }
    ends_.push_back(steps_.size());
}

template <bool Importances>
void RateSums::sum_cuts(std::size_t first_cut, Tally& tally, const ImportanceRequest* request) const {
    const std::size_t count = std::min(cuts_at_once, rate_->y_cuts.size() - first_cut);
    std::array<Vec, cuts_at_once> cuts;
    for (std::size_t i = 0; i < cuts_at_once; ++i) {
        cuts[i] = Vec(rate_->y_cuts[first_cut + std::min(i, count - 1)]);
    }
    std::array<LaneSums, cuts_at_once> sums;
    std::size_t step = 0;
    for (std::size_t vector = 0; vector < ends_.size(); ++vector) {
        std::array<Vec, cuts_at_once> weights = {Vec(0.0), Vec(0.0), Vec(0.0), Vec(0.0)};
        for (; step < ends_[vector]; ++step) {
#pragma GCC unroll 4
            for (std::size_t i = 0; i < cuts_at_once; ++i) {
                weights[i] = select(cuts[i] <= steps_[step].scale, weights[i] + steps_[step].height, weights[i]);
            }
        }
#pragma GCC unroll 4
        for (std::size_t i = 0; i < cuts_at_once; ++i) {
            sums[i].add(weights[i]);
        }
        if constexpr (Importances) {
            double* const importances = &request->importances[vector * lane_count];
            for (std::size_t i = 0; i < count; ++i) {
                const Vec more = square(request->scales[first_entry_ + first_cut + i] * weights[i]);
                (Vec::load_unaligned(importances) + more).store_unaligned(importances);
            }
        }
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < cuts_at_once; ++i) {
        if (i < count) {
            sums[i].move_to(tally, first_entry_ + first_cut + i);
        }
    }
}

void RateSums::finish(Tally& tally, const ImportanceRequest* request) {
    for (std::size_t first = 0; first < rate_->y_cuts.size(); first += cuts_at_once) {
        request != nullptr ? sum_cuts<true>(first, tally, request) : sum_cuts<false>(first, tally, request);
    }
    steps_.clear();
    ends_.clear();
}

}  // namespace ewjets::inline EWJETS_UNIT
