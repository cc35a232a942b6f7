#include "run/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/constants.hpp"
#include "results/missed_bins.hpp"

namespace ewjets {
namespace {

/// A variance looks small until its rare large weights have been met. So however small it looks, a term gets this
/// time and this share of the run; and some times more while a few weights still make up its bins.
constexpr double least_time = 2000;
constexpr double least_share = 0.002;
constexpr double thin_term_factor = 8;
constexpr double thin_weight_share = 0.1;
/// Some terms cannot reach some bins at all, so the search for a first hit ends after this time, or after this share
/// of the costliest term's work if that is more.
constexpr double search_time = 2e5;
constexpr double search_share = 0.1;
/// A run aims a little below the precision. If it crept up to it, it would stop when its errors happen to look small.
constexpr double aim = 0.97;
/// Variances from a training pass are noisy, so they enter the importances with a power below one.
constexpr double caution = 0.75;

/// By entry, the variance of a sample over the variance that as many random points would have; 0 for an empty entry.
std::vector<double> sobol_gains(const Sample& sample, const Moments& moments) {
    const double points = as_real(sample.points);
    std::vector<double> gains(sample.entries());
    for (std::size_t entry = 0; entry < gains.size(); ++entry) {
        const std::size_t component = entry / sample.slots;
        const std::size_t slot = entry % sample.slots;
        const double random = (sample.squares.values[entry] / points - square(moments.mean(component, slot))) / points;
        gains[entry] = random > 0 ? moments.covariance(component, component, slot) / random : 0.0;
    }
    return gains;
}

/// The power of the points with which the variance has fallen from the first point of a replica to the last.
double convergence_of(const Sample& sample, const std::vector<double>& gains) {
    const auto filled = std::count_if(gains.begin(), gains.end(), [](double gain) { return gain > 0; });
    if (filled == 0) {
        return 1;
    }
    const double gain = std::accumulate(gains.begin(), gains.end(), 0.0) / static_cast<double>(filled);
    return std::clamp(1 - std::log(gain) / std::log(as_real(sample.replica_length())), 1.0, 1.5);
}

/// Whether in a typical entry, one weight holds much of the sum of squares.
bool is_thin(const Sample& sample) {
    double shares = 0;
    double filled = 0;
    for (std::size_t entry = 0; entry < sample.entries(); ++entry) {
        if (sample.squares.values[entry] > 0) {
            shares += sample.largest[entry] / sample.squares.values[entry];
            ++filled;
        }
    }
    return shares >= thin_weight_share * filled;
}

std::optional<double> budget_for_sums(const ResultData& state) {
    if (!state.setup.run.points) {
        return std::nullopt;
    }
    double budget = as_real(*state.setup.run.points);
    for (const Term& term : state.terms) {
        budget -= as_real(state.frozen ? term.effort.training_points : term.evaluated_points());
    }
    return std::max(budget, 1.0);
}

}  // namespace

Forecast::Forecast(const ResultData& state, const std::vector<IntegrandShape>& shapes) : state_(state) {
    const Integrals integrals(state.terms);
    figures_ = judged_figures(state.setup, integrals);
    std::vector<double> variances(figures_.size());
    for (std::size_t term = 0; term < shapes.size(); ++term) {
        add_claim(integrals, term, shapes[term].cost);
        for (std::size_t figure = 0; figure < variances.size(); ++figure) {
            variances[figure] += claims_[term].variances[figure];
        }
    }
    worst_ = std::max_element(variances.begin(), variances.end()) - variances.begin();
    precision_ = variances.empty() ? 0.0 : std::sqrt(variances[worst_]);
    allocate_points(integrals);
}

void Forecast::add_claim(const Integrals& integrals, std::size_t term, double cost) {
    const Sample& sample = state_.terms[term].sample;
    const double convergence =
        convergence_of(sample, gains_.emplace_back(sobol_gains(sample, integrals.moments(term))));
    // The sums have more replicas than a training pass, and shorter replicas gain less.
    const double handicap = std::pow(as_real(summing_replicas) / as_real(sample.replicas), 1 - 1 / convergence);
    Claim claim{.cost = cost,
                .points = handicap * as_real(sample.points),
                .least_points = as_real(state_.frozen ? sample.points : summing_replicas * block_granularity),
                .variances = {},
                .convergence = convergence};
    claim.variances.reserve(figures_.size());
    for (const Figure& figure : figures_) {
        claim.variances.push_back(integrals.variance_from(term, figure.function, figure.bin));
    }
    claims_.push_back(std::move(claim));
}

void Forecast::allocate_points(const Integrals& integrals) {
    const RunSettings& settings = state_.setup.run;
    allocation_ = allocate(claims_, aim * settings.precision, budget_for_sums(state_));
    const double time = std::max(least_time, least_share * work());
    const double most_points = least_share * as_real(settings.points.value_or(UINT64_MAX));
    for (std::size_t term = 0; term < claims_.size(); ++term) {
        Claim& claim = claims_[term];
        const double factor = is_thin(state_.terms[term].sample) ? thin_term_factor : 1.0;
        claim.least_points = std::max(claim.least_points, factor * std::min(time / claim.cost, most_points));
    }
    if (!settings.points) {
        guard_against_misses(integrals);
    }
    allocation_ = allocate(claims_, aim * settings.precision, budget_for_sums(state_));
}

void Forecast::guard_against_misses(const Integrals& integrals) {
    double costliest = 0;
    for (std::size_t term = 0; term < claims_.size(); ++term) {
        costliest = std::max(costliest, claims_[term].cost * points(term));
    }
    const double time = std::max(search_time, search_share * costliest);
    const std::vector<double> searches = points_to_rule_out_misses(state_, figures_, integrals);
    for (std::size_t term = 0; term < claims_.size(); ++term) {
        Claim& claim = claims_[term];
        const double wanted = std::min(searches[term], time / claim.cost);
        claim.least_points = std::max(claim.least_points, wanted);
        may_miss_bins_ = may_miss_bins_ || wanted > 2 * as_real(state_.terms[term].sample.points);
    }
}

double Forecast::work() const {
    double work = 0;
    for (std::size_t term = 0; term < claims_.size(); ++term) {
        work += claims_[term].cost * points(term);
    }
    return work;
}

double Forecast::work_done() const {
    double work = 0;
    for (const Claim& claim : claims_) {
        work += claim.cost * claim.points;
    }
    return state_.frozen ? work : 0.0;
}

std::size_t Forecast::most_rewarding_term() const {
    const auto reward = [&](const Claim& claim) {
        return (figures_.empty() ? 1.0 : claim.variances[worst_]) / (claim.cost * claim.points);
    };
    const auto less_rewarding = [&](const Claim& x, const Claim& y) { return reward(x) < reward(y); };
    return std::max_element(claims_.begin(), claims_.end(), less_rewarding) - claims_.begin();
}

std::vector<double> Forecast::scales(std::size_t term) const {
    const Term& of = state_.terms[term];
    const std::vector<double>& variances = allocation_.variances;
    const double worst = variances.empty() ? 0.0 : *std::max_element(variances.begin(), variances.end());
    std::vector<double> scales(of.sample.entries());
    for (std::size_t index = 0; index < figures_.size() && worst > 0; ++index) {
        const Figure& figure = figures_[index];
        const double urgency = std::pow(variances[index] / worst, caution);
        const std::size_t slot = of.target == Target::bins ? figure.bin : 0;
        for (std::size_t component = 0; component < of.coefficients.size(); ++component) {
            const double slope = figure.function.slopes[Linearised::index(of.target, of.coefficients[component])];
            scales[component * of.sample.slots + slot] += urgency * square(slope);
        }
    }
    for (std::size_t entry = 0; entry < scales.size(); ++entry) {
        scales[entry] = std::sqrt(scales[entry] * std::pow(gains_[term][entry], caution));
    }
    return scales;
}

}  // namespace ewjets
