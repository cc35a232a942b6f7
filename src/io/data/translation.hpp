#pragma once

#include <optional>
#include <string>

#include "io/data/measurement.hpp"
#include "io/data/recognition.hpp"

/// From a published x axis to bins of our observable.
namespace ewjets {

/// Edges agree if they do to 1 part in 10^4, so that exp(-1.2) may be typed with five digits.
[[nodiscard]] bool same_edge(double one, double other);

/// The x of a jet rate or a moment. On a logarithmic axis y_cut is the lower edge of the interval, as in Rivet.
[[nodiscard]] double position_of(const DataPoint& point, const Spelling& spelling);

[[nodiscard]] MeasuredBin translate(const DataPoint& point, const Spelling& spelling);

/// One table, as the choice and then its headers describe it. Leaves the energy out.
[[nodiscard]] Measurement translate(const DataTable& table, const Recognised& recognised, const DataChoice& choice,
                                    const std::string& source);

/// Such as "T from 0.99 to 1" or "ln(ycut) = -3".
[[nodiscard]] std::string bin_name(const DataPoint& point, const Spelling& spelling);

/// The bins `first` up to, but not including, `last`.
struct BinRange {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// The bins of a histogram that together span lo to hi, or its one jet rate or moment at lo.
[[nodiscard]] std::optional<BinRange> find_bins(const Histogram& histogram, double lo, double hi);

}  // namespace ewjets
