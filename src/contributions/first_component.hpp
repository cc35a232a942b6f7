#pragma once

#include <span>
#include <vector>

#include "integration/integrand.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// The sums of one block for a term whose components are all multiples of the first.
class FirstComponent {
  public:
    [[nodiscard]] Tally& cleared(std::size_t slot_count);

    /// The scales that give the first component the importance of all.
    [[nodiscard]] std::span<const double> scales(std::span<const double> multiples, std::span<const double> all_scales);

    /// Adds the block to every component.
    void spread(std::span<const double> multiples, Tally& tally) const;

  private:
    Tally block_;
    std::vector<double> scales_;
};

}  // namespace ewjets::inline EWJETS_UNIT
