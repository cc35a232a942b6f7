#include "run/integrate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "results/precision.hpp"
#include "run/accumulation.hpp"
#include "run/compatibility.hpp"
#include "run/forecast.hpp"
#include "run/schedule.hpp"
#include "run/watch.hpp"

namespace ewjets {
namespace {

/// A run fails once a term has lost more than this share of its points, and more than a chance few.
constexpr double most_bad_share = 1e-3;
constexpr std::uint64_t chance_bad_points = 10;

void check_health(const Term& term) {
    const std::uint64_t bad = term.effort.non_finite;
    const std::uint64_t points = term.evaluated_points();
    if (bad > chance_bad_points && static_cast<double>(bad) > most_bad_share * static_cast<double>(points)) {
        throw std::runtime_error(
            fmt::format("the term '{}' has no finite, accurate weight at {} of {} points, too many to trust", term.name,
                        bad, points));
    }
    const std::vector<double>& squares = term.sample.squares.values;
    if (!std::all_of(squares.begin(), squares.end(), [](double sum) { return std::isfinite(sum); })) {
        throw std::runtime_error(fmt::format("the weights of the term '{}' are too large to be summed", term.name));
    }
}

ResultData empty_state(const Setup& setup, const std::vector<Contribution>& contributions) {
    ResultData state{setup, EWJETS_VERSION, {setup.run.seed}, StopReason::checkpoint, false, {}};
    for (const Contribution& contribution : contributions) {
        const IntegrandShape& shape = contribution.integrand->shape();
        state.terms.push_back({.name = shape.name,
                               .target = contribution.target,
                               .coefficients = contribution.coefficients,
                               .sample = Sample(shape.component_count, shape.slot_count, 1),
                               .effort = {},
                               .grid = Grid(shape.dimensions)});
    }
    return state;
}

void resume(ResultData& state, const ResultData& earlier) {
    auto obstacle = why_not_resumable(earlier, state.setup);
    obstacle = obstacle ? obstacle : why_not_addable(earlier, state);
    for (std::size_t index = 0; !obstacle && index < state.terms.size(); ++index) {
        const Term& term = earlier.terms[index];
        if (term.grid.dimensions() != state.terms[index].grid.dimensions() ||
            term.sample.replicas != (earlier.frozen ? summing_replicas : training_replicas)) {
            obstacle = fmt::format("the term '{}' was sampled in another way", state.terms[index].name);
        }
    }
    if (obstacle) {
        throw InputError("the earlier result cannot be resumed: " + *obstacle);
    }
    state.frozen = earlier.frozen;
    state.terms = earlier.terms;
    if (!same_aim(earlier.setup.run, state.setup.run)) {
        for (Term& term : state.terms) {
            term.goal = term.sample.replica_length();
        }
    }
}

/// Takes a state through its rounds. Whenever the watch looks, the state is one that an unbroken run passes through.
class Integration {
  public:
    Integration(const Setup& setup, const std::vector<Contribution>& contributions, Team& team,
                const RunOptions& options)
        : state_(empty_state(setup, contributions)),
          team_(team),
          watch_(options, setup.run.max_seconds, [this] { return snapshot(); }) {
        for (const Contribution& contribution : contributions) {
            shapes_.push_back(contribution.integrand->shape());
        }
        if (options.resume_from) {
            resume(state_, options.resume_from->data());
        }
    }

    Result run() {
        // Without the pilot round there is no result at all, so it is never cut short.
        if (state_.evaluated_points() == 0) {
            (void)replace_samples(pilot_round(state_.setup, shapes_), [] { return true; });
        }
        const auto keep_going = [this] { return watch_.keep_going(); };
        while (true) {
            const Round round = next_round(state_, shapes_);
            const bool finished = round.kind == Round::Kind::none;
            watch_.note_forecast(!state_.frozen, round.precision, finished ? 0.0 : round.work_left,
                                 state_.evaluated_points());
            if (finished) {
                const bool precise = !state_.setup.run.points && round.precision <= state_.setup.run.precision;
                state_.stop_reason = precise ? StopReason::precision : StopReason::points;
                break;
            }
            if (!(state_.frozen ? lengthen_samples(round, keep_going) : replace_samples(round, keep_going))) {
                state_.stop_reason = watch_.stop_reason().value_or(StopReason::interrupted);
                break;
            }
        }
        watch_.report();
        return Result(std::make_shared<ResultData>(std::move(state_)));
    }

  private:
    [[nodiscard]] Result snapshot() const { return Result(std::make_shared<ResultData>(state_)); }

    [[nodiscard]] Slice slice_of(std::size_t term, std::uint32_t pass, std::size_t replicas) const {
        return {.term = term, .pass = pass, .replicas = replicas, .grid = state_.terms[term].grid, .scales = {}};
    }

    /// The state changes only if all passes come to their end.
    [[nodiscard]] bool replace_samples(const Round& round, const std::function<bool()>& keep_going) {
        std::vector<Sample> samples(round.passes.size());
        std::vector<Effort> efforts(round.passes.size());
        std::vector<Accumulation> accumulations;
        for (std::size_t index = 0; index < round.passes.size(); ++index) {
            const Pass& pass = round.passes[index];
            const IntegrandShape& shape = shapes_[pass.term];
            samples[index] = Sample(shape.component_count, shape.slot_count, pass.replicas);
            accumulations.push_back({&shape, slice_of(pass.term, state_.terms[pass.term].pass + 1, pass.replicas),
                                     pass.length, &samples[index], &efforts[index]});
            accumulations.back().slice.scales = pass.scales;
        }
        const auto after_step = [this](double work, std::uint64_t points) { watch_.note_work(work, points); };
        if (!accumulate(accumulations, team_, {keep_going, after_step})) {
            return false;
        }

        for (const Accumulation& done : accumulations) {
            Term& term = state_.terms[done.slice.term];
            term.effort.training_points += term.sample.points;
            term.effort += *done.effort;
            term.sample = std::move(*done.sample);
            term.pass = done.slice.pass;
            term.goal = done.goal;
            check_health(term);
            if (!done.slice.scales.empty()) {
                term.grid.refine(done.seen());
            }
        }
        state_.frozen = round.kind == Round::Kind::freezing;
        return true;
    }

    [[nodiscard]] bool lengthen_samples(const Round& round, const std::function<bool()>& keep_going) {
        std::vector<Accumulation> accumulations;
        for (std::size_t index = 0; index < state_.terms.size(); ++index) {
            Term& term = state_.terms[index];
            term.goal = round.goals[index];
            accumulations.push_back({&shapes_[index], slice_of(index, term.pass, term.sample.replicas), term.goal,
                                     &term.sample, &term.effort});
        }
        const auto after_step = [this](double work, std::uint64_t points) {
            watch_.note_work(work, points);
            for (const Term& term : state_.terms) {
                check_health(term);
            }
            watch_.refresh_precision([this] { return worst_figure(state_).error; });
        };
        return accumulate(accumulations, team_, {keep_going, after_step});
    }

    ResultData state_;
    std::vector<IntegrandShape> shapes_;
    Team& team_;
    Watch watch_;
};

}  // namespace

Result integrate(const Setup& setup, const std::vector<Contribution>& contributions, Team& team,
                 const RunOptions& options) {
    return Integration(setup, contributions, team, options).run();
}

}  // namespace ewjets
