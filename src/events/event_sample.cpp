#include "events/event_sample.hpp"

#include <algorithm>
#include <cmath>

#include "events/event_source.hpp"
#include "ewjets/error.hpp"
#include "integration/points.hpp"
#include "model/model.hpp"
#include "results/expansion.hpp"

namespace ewjets {
namespace {

constexpr double picobarn_per_nanobarn = 1e3;

/// What one nb of a coefficient adds to each weight, in pb.
EventWeights weights_of(Coefficient coefficient, Target target, const ExpansionParameters& parameters) {
    const double alpha_s = parameters.alpha_s_five_flavours;
    const double born = picobarn_per_nanobarn * (target == Target::bins ? alpha_s : 1.0);
    switch (coefficient) {
        case Coefficient::born:
            return {born, born, born};
        case Coefficient::qcd:
            return {born * alpha_s, born * alpha_s, 0.0};
        case Coefficient::gamma:
            return {picobarn_per_nanobarn * parameters.alpha, 0.0, 0.0};
        case Coefficient::weak:
        case Coefficient::photonic:
        case Coefficient::four_quark:
            return {born * parameters.alpha, 0.0, 0.0};
        case Coefficient::isr_higher:
            return {born, 0.0, 0.0};
        case Coefficient::isr_first:  // is part of `photonic`
            break;
    }
    return {};
}

WeightedEvent with_couplings(const TermEvent& source, const Term& term, const ExpansionParameters& parameters) {
    WeightedEvent weighted{source.event, {}};
    for (std::size_t component = 0; component < term.coefficients.size(); ++component) {
        const EventWeights factors = weights_of(term.coefficients[component], term.target, parameters);
        for (std::size_t i = 0; i < factors.size(); ++i) {
            weighted.weights[i] += factors[i] * source.weights[component] / static_cast<double>(term.sample.points);
        }
    }
    return weighted;
}

/// The points in the sums of one term.
template <class Use>
void for_each_block(const ResultData& data, std::size_t index, VectorUnit unit, const Use& use) {
    const Term& term = data.terms[index];
    std::vector<SobolAxis> axes = sobol_axes(term.grid.dimensions());
    PointBuffer buffer(axes.size());
    const std::uint64_t length = term.sample.replica_length();
    for (std::uint32_t replica = 0; replica < term.sample.replicas; ++replica) {
        scramble(axes, {data.setup.run.seed, static_cast<std::uint32_t>(index), term.pass, replica});
        for (std::uint64_t first = 0; first < length; first += max_block_size) {
            const std::size_t size = std::min<std::uint64_t>(max_block_size, length - first);
            use(make_points(axes, term.grid, first, size, buffer, unit));
        }
    }
}

Event two_jets_across_the_beam(double sqrt_s) {
    const double energy = 0.5 * sqrt_s;
    const std::array<FourMomentum, 4> momenta = {{{energy, energy, 0.0, 0.0}, {energy, -energy, 0.0, 0.0}, {}, {}}};
    return {momenta, momenta, -1};
}

}  // namespace

Setup with_events(Setup setup) {
    if (setup.histograms.empty()) {
        throw InputError(
            "the card has no [[histogram]]; add one, since its lowest bin says how near to the two-jet limit events "
            "are made");
    }
    const auto keep_all = [](std::span<const Event> /*events*/, std::span<double> values) {
        std::fill(values.begin(), values.end(), 1.0);
    };
    setup.custom_selections.push_back({"all events", keep_all});
    return setup;
}

EventSample::EventSample(Result result) : result_(std::move(result)) {
    const ResultData& data = result_.data();
    const ExpansionParameters parameters(data.setup.model, collision_energy(data.setup));
    const Integrals integrals(data.terms);
    for (std::size_t i = 0; i < cross_section_.size(); ++i) {
        Linearised sum;
        for (std::size_t index = 0; index < coefficient_count; ++index) {
            const auto coefficient = static_cast<Coefficient>(index);
            sum = sum + weights_of(coefficient, Target::total, parameters)[i] *
                            integrals.coefficient(Target::total, coefficient);
        }
        cross_section_[i] = sum.value;
        cross_section_error_[i] = std::sqrt(integrals.variance(sum, 0));
    }
}

void EventSample::for_each_group(const Sink& sink) const {
    const ResultData& data = result_.data();
    const double sqrt_s = collision_energy(data.setup);
    const ExpansionParameters parameters(data.setup.model, sqrt_s);
    const VectorUnit unit = preferred_vector_unit();
    const std::unique_ptr<EventSource> source = make_event_source(data.setup, unit);

    WeightedEvent rest{two_jets_across_the_beam(sqrt_s), cross_section_};
    std::vector<WeightedEvent> group;
    for (std::size_t index = 0; index < data.terms.size(); ++index) {
        const Term& term = data.terms[index];
        const EventSource::Sink pass_on = [&](std::span<const TermEvent> events) {
            group.clear();
            for (const TermEvent& event : events) {
                group.push_back(with_couplings(event, term, parameters));
                for (std::size_t i = 0; i < rest.weights.size(); ++i) {
                    rest.weights[i] -= group.back().weights[i];
                }
            }
            sink(group);
        };
        if (term.target == Target::bins) {
            for_each_block(data, index, unit,
                           [&](const PointBlock& block) { source->evaluate(index, block, pass_on); });
        }
    }
    sink({&rest, 1});
}

}  // namespace ewjets
