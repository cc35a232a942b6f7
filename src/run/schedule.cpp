#include "run/schedule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "integration/allocation.hpp"
#include "integration/points.hpp"
#include "integration/tune.hpp"
#include "results/precision.hpp"

namespace ewjets {
namespace {

// Times are nominal microseconds.
const double pilot_time = tune("PILOT", 500);
/// A pass cannot be saved half done, and a grid gains nothing from a longer one.
constexpr double longest_pass_time = 1e6;
/// Training gets this share of the points that a term is expected to need.
const double training_share = tune("SHARE", 0.15);
constexpr std::uint32_t most_training_passes = 14;
/// Every term gets this share of the time, lest a rare large weight be missed because its variance looks small.
const double least_time_share = tune("FLOOR", 0.002);
/// A run aims a little below the precision. If it crept up to it, it would stop when its errors happen to look small.
const double aim = tune("AIM", 0.97);

constexpr double fewest_points = summing_replicas * block_granularity;

double as_real(std::uint64_t count) { return static_cast<double>(count); }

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

/// Where the errors stand, and how many points each term needs in the end.
class Forecast {
  public:
    Forecast(const ResultData& state, const std::vector<IntegrandShape>& shapes) : state_(state) {
        const Integrals integrals(state.terms);
        figures_ = judged_figures(state.setup, integrals);
        std::vector<double> variances(figures_.size());
        for (std::size_t index = 0; index < shapes.size(); ++index) {
            const double points = as_real(state.terms[index].sample.points);
            Claim claim{shapes[index].cost, points, state.frozen ? points : fewest_points, {}};
            claim.variances.reserve(figures_.size());
            for (std::size_t i = 0; i < figures_.size(); ++i) {
                claim.variances.push_back(integrals.variance_from(index, figures_[i].function, figures_[i].bin));
                variances[i] += claim.variances[i];
            }
            claims_.push_back(std::move(claim));
        }
        worst_ = std::max_element(variances.begin(), variances.end()) - variances.begin();
        precision_ = variances.empty() ? 0.0 : std::sqrt(variances[worst_]);

        const RunSettings& settings = state.setup.run;
        allocation_ = allocate(claims_, aim * settings.precision, budget_for_sums());
        const double least_time = least_time_share * work_of(allocation_.points);
        for (std::size_t index = 0; index < claims_.size() && !settings.points; ++index) {
            allocation_.points[index] = std::max(allocation_.points[index], least_time / claims_[index].cost);
        }
    }

    [[nodiscard]] double precision() const { return precision_; }
    [[nodiscard]] double points(std::size_t term) const { return allocation_.points[term]; }
    [[nodiscard]] double work() const { return work_of(allocation_.points); }

    /// The work that is in the final sums already.
    [[nodiscard]] double work_done() const {
        double work = 0;
        for (const Claim& claim : claims_) {
            work += state_.frozen ? claim.cost * claim.points : 0.0;
        }
        return work;
    }

    /// The term that does most for the worst figure if its points are doubled, for what that costs.
    [[nodiscard]] std::size_t most_rewarding_term() const {
        const auto reward = [&](const Claim& claim) {
            return (figures_.empty() ? 0.0 : claim.variances[worst_]) / (claim.cost * claim.points);
        };
        const auto less_rewarding = [&](const Claim& x, const Claim& y) { return reward(x) < reward(y); };
        return std::max_element(claims_.begin(), claims_.end(), less_rewarding) - claims_.begin();
    }

    /// For an ImportanceRequest: how much each entry of a term weighs in the figures that will be worst in the end.
    [[nodiscard]] std::vector<double> scales(const Term& term) const {
        const std::vector<double>& variances = allocation_.variances;
        const double worst = variances.empty() ? 0.0 : *std::max_element(variances.begin(), variances.end());
        std::vector<double> scales(term.sample.entries());
        const double power = tune("POWER", 1.0);
        for (std::size_t i = 0; i < figures_.size() && worst > 0; ++i) {
            const double urgency = std::pow(variances[i] / worst, power);
            const std::size_t slot = term.target == Target::bins ? figures_[i].bin : 0;
            for (std::size_t component = 0; component < term.coefficients.size(); ++component) {
                const double slope =
                    figures_[i].function.slopes[Linearised::index(term.target, term.coefficients[component])];
                scales[component * term.sample.slots + slot] += urgency * slope * slope;
            }
        }
        for (double& scale : scales) {
            scale = std::sqrt(scale);
        }
        return scales;
    }

  private:
    [[nodiscard]] std::optional<double> budget_for_sums() const {
        if (!state_.setup.run.points) {
            return std::nullopt;
        }
        double budget = as_real(*state_.setup.run.points);
        for (const Term& term : state_.terms) {
            budget -= as_real(state_.frozen ? term.effort.training_points : term.evaluated_points());
        }
        return std::max(budget, 1.0);
    }

    [[nodiscard]] double work_of(const std::vector<double>& points) const {
        double work = 0;
        for (std::size_t index = 0; index < claims_.size(); ++index) {
            work += claims_[index].cost * points[index];
        }
        return work;
    }

    const ResultData& state_;
    std::vector<Figure> figures_;
    std::vector<Claim> claims_;
    std::size_t worst_ = 0;
    double precision_ = 0;
    Allocation allocation_;
};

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
                {index, training_replicas, length_within(points, training_replicas), forecast.scales(term)});
        }
    }
    return passes;
}

/// The sums start afresh, so that no point in them has had a say in its own grid.
std::vector<Pass> freezing_passes(const std::vector<IntegrandShape>& shapes, const Forecast& forecast) {
    std::vector<Pass> passes;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        const double points = std::min(forecast.points(index) / 3, longest_pass_time / shapes[index].cost);
        passes.push_back({index, summing_replicas, length_within(points, summing_replicas), {}});
    }
    return passes;
}

/// A far aim is approached in stages, since the forecast gets better on the way.
std::vector<std::uint64_t> summing_goals(const ResultData& state, const Forecast& forecast) {
    const double growth = forecast.work() / forecast.work_done();
    const double stage = growth > tune("FAR", 2) ? std::min(tune("STAGE", 0.6), 4 / growth) : 1.0;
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
    // A term whose points all miss would look exact. Three jets fit a narrow acceptance with a chance of order cos^2.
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
    } else if (settings.points || forecast.precision() > settings.precision) {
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
