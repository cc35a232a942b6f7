#pragma once

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "contributions/collision.hpp"
#include "contributions/contributions.hpp"
#include "contributions/recorder.hpp"

namespace ewjets::inline EWJETS_UNIT {

struct TermInfo {
    std::string name;  ///< unique within a run; stored with the result
    Target target;
    std::vector<Coefficient> coefficients;
    std::size_t dimensions;
    double cost;            ///< nominal microseconds a point
    bool mirrored = false;  ///< each event stands also for its image under z <-> -z

    /// If not empty, every weight is this multiple of the first, so that only the first need be binned.
    std::vector<double> multiples{};
};

/// One integral of the calculation. It turns points of the unit cube into weighted events, and knows no histogram.
class Term {
  public:
    explicit Term(TermInfo info) : info_(std::move(info)) {}
    virtual ~Term() = default;

    [[nodiscard]] const TermInfo& info() const { return info_; }

    /// Records the events of one point in each lane, with a weight in nb for each of its coefficients.
    virtual void evaluate(std::span<const Vec> u, Recorder& recorder) const = 0;

  private:
    TermInfo info_;
};

using Terms = std::vector<std::shared_ptr<const Term>>;

/// Born processes have two partons for the hadronic cross section and three for the histograms.
template <std::size_t BornPartons>
inline constexpr Target target_for = BornPartons == 2 ? Target::total : Target::bins;

template <std::size_t BornPartons>
[[nodiscard]] std::string term_name(const std::string& name) {
    return (BornPartons == 2 ? "total: " : "jets: ") + name;
}

/// Whether a user's selection or observable is called with the events of such a term.
[[nodiscard]] bool user_sees_events(const Setup& setup, Target target);

/// In the order of make_contributions.
[[nodiscard]] Terms make_terms(const Setup& setup);

/// Joins a term to the set-up's histograms and custom selections.
[[nodiscard]] Contribution make_contribution(std::shared_ptr<const Term> term, const Setup& setup);

}  // namespace ewjets::inline EWJETS_UNIT
