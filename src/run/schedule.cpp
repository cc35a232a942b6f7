#include "run/schedule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "integration/points.hpp"
#include "run/forecast.hpp"

namespace ewjets {
namespace {

// Times are nominal microseconds.
constexpr double pilot_time = 500;
/// A pass cannot be saved half done, and a grid gains nothing from a longer one.
constexpr double longest_pass_time = 1e6;
/// Training gets this share of the points that a term is expected to need.
constexpr double training_share = 0.22;
constexpr std::uint32_t most_training_passes = 14;

/// The longest replica, a power of two, with which a sample has at most `points`; never less than one block.
std::uint64_t length_within(double points, std::size_t replicas) {
    const double length = std::clamp(points / as_real(replicas), as_real(block_granularity), as_real(longest_replica));
    return std::bit_floor(static_cast<std::uint64_t>(length));
}

/// The shortest replica with which the sums have at least `points`. Sobol points are best in powers of two, so its
/// length is the sum of at most two of them.
std::uint64_t length_reaching(double points) {
    const std::uint64_t base = length_within(points, summing_replicas);
    for (const std::uint64_t extra : {std::uint64_t{0}, base / 4, base / 2}) {
        if (extra % block_granularity == 0 && as_real((base + extra) * summing_replicas) >= points) {
            return std::min(base + extra, longest_replica);
        }
    }
    return std::min(2 * base, longest_replica);
}

/// Each pass is twice as long as the one before, for as long as the term's share for training lasts.
std::vector<Pass> training_passes(const ResultData& state, const std::vector<IntegrandShape>& shapes,
                                  const Forecast& forecast) {
    std::vector<Pass> passes;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        const Term& term = state.terms[index];
        const double points = std::min(2 * as_real(term.sample.points), longest_pass_time / shapes[index].cost);
        const bool affordable = as_real(term.evaluated_points()) + points <= training_share * forecast.points(index);
        if (affordable && term.pass < most_training_passes) {
            passes.push_back(
                {index, training_replicas, length_within(points, training_replicas), forecast.scales(index)});
        }
    }
    return passes;
}

/// The sums start afresh, so that no point in them has had a say in its own grid.
std::vector<Pass> freezing_passes(const std::vector<IntegrandShape>& shapes, const Forecast& forecast) {
    std::vector<Pass> passes;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        const double points = std::min(std::max(forecast.points(index) / 3, forecast.least_points(index)),
                                       longest_pass_time / shapes[index].cost);
        passes.push_back({index, summing_replicas, length_within(points, summing_replicas), {}});
    }
    return passes;
}

/// A far aim is approached in stages, since the forecast gets better on the way.
std::vector<std::uint64_t> summing_goals(const ResultData& state, const Forecast& forecast) {
    const double growth = forecast.work() / forecast.work_done();
    const double stage = growth > 2 ? std::min(0.6, 4 / growth) : 1.0;
    std::vector<std::uint64_t> goals;
    bool grows = false;
    for (std::size_t index = 0; index < state.terms.size(); ++index) {
        const double points = stage * forecast.points(index);
        const std::uint64_t length = state.terms[index].sample.replica_length();
        const std::uint64_t wanted = stage < 1 ? length_within(points, summing_replicas) : length_reaching(points);
        goals.push_back(points > as_real(state.terms[index].sample.points) ? std::max(length, wanted) : length);
        grows = grows || goals.back() > length;
    }
    if (!grows) {
        const std::size_t index = forecast.most_rewarding_term();
        goals[index] = length_reaching(as_real(state.terms[index].sample.points + 1));
    }
    return goals;
}

/// Shortens the steps toward the goals in proportion, until they take no more than the points that are left.
void keep_to_budget(std::vector<std::uint64_t>& goals, const ResultData& state, std::uint64_t points_left) {
    const auto step = [&](std::size_t i) {
        return (goals[i] - state.terms[i].sample.replica_length()) / block_granularity;
    };
    std::uint64_t blocks_wanted = 0;
    for (std::size_t index = 0; index < goals.size(); ++index) {
        blocks_wanted += step(index);
    }
    std::uint64_t blocks_left = points_left / (summing_replicas * block_granularity);
    for (std::size_t index = 0; index < goals.size() && blocks_wanted > blocks_left; ++index) {
        const std::uint64_t wanted = step(index);
        const double fair = as_real(wanted) * as_real(blocks_left) / as_real(blocks_wanted);
        const auto granted = std::min(static_cast<std::uint64_t>(std::llround(fair)), blocks_left);
        goals[index] -= (wanted - granted) * block_granularity;
        blocks_wanted -= wanted;
        blocks_left -= granted;
    }
}

}  // namespace

Round pilot_round(const Setup& setup, const std::vector<IntegrandShape>& shapes) {
    const RunSettings& settings = setup.run;
    // A grid learns only from hits, and three jets fit a narrow acceptance with a chance of order cos^2.
    const double rarity = std::max(1.0, std::pow(0.5 / setup.selection.cos_theta_max, 2));
    Round round{.kind = Round::Kind::training};
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        double points = std::min(rarity * pilot_time, longest_pass_time) / shapes[index].cost;
        if (settings.points) {
            points = std::min(points, as_real(*settings.points) / as_real(20 * shapes.size()));
        }
        round.passes.push_back({index, training_replicas, length_within(points, training_replicas), {}});
    }
    return round;
}

Round next_round(const ResultData& state, const std::vector<IntegrandShape>& shapes) {
    const Forecast forecast(state, shapes);
    Round round{.precision = forecast.precision(), .work_left = forecast.work() - forecast.work_done()};
    const RunSettings& settings = state.setup.run;
    if (!state.frozen) {
        round.passes = training_passes(state, shapes, forecast);
        round.kind = round.passes.empty() ? Round::Kind::freezing : Round::Kind::training;
        if (round.kind == Round::Kind::freezing) {
            round.passes = freezing_passes(shapes, forecast);
        }
        return round;
    }

    const auto unfinished = [](const Term& term) { return term.goal > term.sample.replica_length(); };
    if (std::any_of(state.terms.begin(), state.terms.end(), unfinished)) {
        for (const Term& term : state.terms) {
            round.goals.push_back(term.goal);
        }
    } else if (settings.points || forecast.precision() > settings.precision || forecast.may_miss_bins()) {
        round.goals = summing_goals(state, forecast);
        if (settings.points) {
            keep_to_budget(round.goals, state, *settings.points - std::min(*settings.points, state.evaluated_points()));
        }
    }
    for (std::size_t index = 0; index < round.goals.size(); ++index) {
        if (round.goals[index] > state.terms[index].sample.replica_length()) {
            round.kind = Round::Kind::summing;
        }
    }
    return round;
}

}  // namespace ewjets
