#pragma once

#include <string>
#include <vector>

#include "ewjets/prediction.hpp"

namespace ewjets::testing {

/// Differences between two sets of numbers, each over its combined error.
class Pulls {
  public:
    /// The combined error is at least `floor`. Two exact zeros are no comparison, and are left out.
    void add(const std::string& group, const std::string& label, const Estimate& ours, const Estimate& theirs,
             double floor = 0.0);

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    /// The root mean square.
    [[nodiscard]] double width() const;
    /// In absolute value.
    [[nodiscard]] double largest() const;
    [[nodiscard]] double largest_difference() const;

    /// A line for each group, with its worst entry.
    [[nodiscard]] std::string summary() const;

  private:
    struct Entry {
        std::string group;
        std::string label;
        Estimate ours;
        Estimate theirs;
        double pull;
    };
    std::vector<Entry> entries_;
};

/// The tolerances of the reference tables: a width below 1.4, and no pull beyond 4.8.
[[nodiscard]] bool agree(const Pulls& pulls);

}  // namespace ewjets::testing
