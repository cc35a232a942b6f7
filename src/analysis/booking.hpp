#pragma once

#include <array>
#include <vector>

#include "analysis/bin_finder.hpp"
#include "analysis/event_shapes.hpp"
#include "analysis/jets.hpp"
#include "ewjets/setup.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// What a list of histograms needs to know of an event, and where each one's bins are.
/// Measuring an event gives a row of readings; the booked entries below refer to readings by index.
class Booking {
  public:
    struct Distribution {
        std::size_t first_slot;
        std::size_t bin_count;
        BinFinder find;
        std::size_t reading;  ///< for the energy-energy correlation, the first of its (position, weight) pairs
    };
    struct Rate {
        std::size_t first_slot;
        std::vector<double> y_cuts;
        Observable jets;
        std::size_t reading;  ///< y34, followed by y23
    };
    struct Moments {
        std::size_t first_slot;
        std::vector<double> powers;
        std::size_t reading;
    };
    struct Custom {
        EventFunction function;
        std::size_t reading;  ///< left for the caller to fill
    };

    explicit Booking(const std::vector<Histogram>& histograms);

    /// Writes reading_count values.
    template <std::size_t N>
    void measure(const Observed<N>& event, Vec* readings) const;

    std::size_t slot_count = 0;
    std::size_t reading_count = 0;
    std::vector<Distribution> distributions;
    std::vector<Distribution> correlations;
    std::vector<Rate> rates;
    std::vector<Moments> moments;
    std::vector<Custom> customs;

  private:
    /// Readings that are computed together.
    enum class Source { thrust_axis, c_parameter, jets, energy_pairs };
    struct Measurement {
        Source source;
        JetDefinition definition;
        std::size_t first_reading;
    };

    std::size_t reading_for(const Histogram& histogram);
    std::size_t require(Source source, std::size_t count, const JetDefinition& definition = {});

    std::vector<Measurement> measurements_;
};

/// No three-particle event with an s_ij/s' below this value enters any of the histograms. May be 0.
[[nodiscard]] double smallest_visible_invariant(const std::vector<Histogram>& histograms);

/// Roughly the smallest s_ij/s' that still matters to a bin. It is above 0, and steers only the sampling.
[[nodiscard]] double finest_binned_invariant(const std::vector<Histogram>& histograms);

}  // namespace ewjets::inline EWJETS_UNIT
