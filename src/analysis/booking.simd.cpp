#include "analysis/booking.hpp"

#include <algorithm>
#include <cmath>

namespace ewjets::inline EWJETS_UNIT {
namespace {

std::vector<double> as_one_minus_cos(std::vector<double> angles) {
    for (double& angle : angles) {
        angle = 2.0 * square(std::sin(0.5 * angle));
    }
    return angles;
}

double smallest_invariant_of(const Histogram& histogram) {
    if (!histogram.y_cuts.empty()) {
        return histogram.y_cuts.front();
    }
    if (histogram.edges.empty()) {
        return 0.0;
    }
    const double edge = histogram.edges.front();
    switch (histogram.observable) {
        case Observable::wide_broadening:
        case Observable::total_broadening:
            return 4.0 * square(edge);
        case Observable::c_parameter:
            return edge / 6.0;
        case Observable::eec:
        case Observable::custom:
            return 0.0;
        default:
            return edge;
    }
}

}  // namespace

Booking::Booking(const std::vector<Histogram>& histograms) {
    for (const Histogram& histogram : histograms) {
        const std::size_t reading = reading_for(histogram);
        const std::size_t bins = histogram.bin_count();
        if (!histogram.y_cuts.empty()) {
            rates.push_back({slot_count, histogram.y_cuts, histogram.observable, reading});
        } else if (!histogram.moments.empty()) {
            moments.push_back({slot_count, histogram.moments, reading});
        } else if (histogram.observable == Observable::eec) {
            correlations.push_back({slot_count, bins, BinFinder(as_one_minus_cos(histogram.edges)), reading});
        } else {
            distributions.push_back({slot_count, bins, BinFinder(histogram.edges), reading});
        }
        slot_count += bins;
    }
}

std::size_t Booking::reading_for(const Histogram& histogram) {
    const JetDefinition jets{histogram.algorithm, histogram.recombination};
    switch (histogram.observable) {
        case Observable::one_minus_thrust:
            return require(Source::thrust_axis, 4);
        case Observable::heavy_jet_mass:
            return require(Source::thrust_axis, 4) + 1;
        case Observable::wide_broadening:
            return require(Source::thrust_axis, 4) + 2;
        case Observable::total_broadening:
            return require(Source::thrust_axis, 4) + 3;
        case Observable::c_parameter:
            return require(Source::c_parameter, 1);
        case Observable::y23:
            return require(Source::jets, 2, jets) + 1;
        case Observable::r2:
        case Observable::r3:
        case Observable::r4:
            return require(Source::jets, 2, jets);
        case Observable::eec:
            return require(Source::energy_pairs, 2 * std::tuple_size_v<EnergyPairs>);
        case Observable::custom:
            break;
    }
    customs.push_back({histogram.function, reading_count});
    return reading_count++;
}

std::size_t Booking::require(Source source, std::size_t count, const JetDefinition& definition) {
    for (const Measurement& known : measurements_) {
        if (known.source == source && known.definition == definition) {
            return known.first_reading;
        }
    }
    measurements_.push_back({source, definition, reading_count});
    reading_count += count;
    return measurements_.back().first_reading;
}

template <std::size_t N>
void Booking::measure(const Observed<N>& event, Vec* readings) const {
    for (const Measurement& measurement : measurements_) {
        Vec* out = readings + measurement.first_reading;
        switch (measurement.source) {
            case Source::thrust_axis: {
                const ThrustShapes shapes = thrust_shapes(event);
                out[0] = shapes.one_minus_thrust;
                out[1] = shapes.heavy_jet_mass;
                out[2] = shapes.wide_broadening;
                out[3] = shapes.total_broadening;
                break;
            }
            case Source::c_parameter:
                out[0] = c_parameter(event);
                break;
            case Source::jets: {
                const JetScales scales = jet_scales(event, measurement.definition);
                out[0] = scales.y34;
                out[1] = scales.y23;
                break;
            }
            case Source::energy_pairs:
                for (const EnergyPair& pair : energy_pairs(event)) {
                    *out++ = pair.one_minus_cos;
                    *out++ = pair.weight;
                }
                break;
        }
    }
}

template void Booking::measure(const Observed<3>&, Vec*) const;
template void Booking::measure(const Observed<4>&, Vec*) const;

double smallest_visible_invariant(const std::vector<Histogram>& histograms) {
    double smallest = 0.25;  // safely below the kinematic edge at 1/3
    for (const Histogram& histogram : histograms) {
        smallest = std::min(smallest, smallest_invariant_of(histogram));
    }
    return smallest;
}

double finest_binned_invariant(const std::vector<Histogram>& histograms) {
    double finest = 0.25;
    for (const Histogram& histogram : histograms) {
        const std::vector<double>& edges = histogram.edges;
        const double invariant = histogram.observable == Observable::eec
                                     ? square(std::min(edges.front(), pi - edges.back()) / 2)
                                     : smallest_invariant_of(histogram);
        finest = invariant > 0 ? std::min(finest, invariant) : finest;
    }
    return finest;
}

}  // namespace ewjets::inline EWJETS_UNIT
