#pragma once

#include <cstdint>
#include <vector>

#include "integration/allocation.hpp"
#include "results/precision.hpp"

namespace ewjets {

inline constexpr std::size_t training_replicas = 16;
inline constexpr std::size_t summing_replicas = 64;

[[nodiscard]] inline double as_real(std::uint64_t count) { return static_cast<double>(count); }

/// Where the errors stand, and how many points each term needs in the end. Work is in nominal microseconds.
class Forecast {
  public:
    /// It refers to `state`, which must outlive it.
    Forecast(const ResultData& state, const std::vector<IntegrandShape>& shapes);

    [[nodiscard]] double precision() const { return precision_; }
    [[nodiscard]] double points(std::size_t term) const { return allocation_.points[term]; }
    /// What the term needs however small its variance looks.
    [[nodiscard]] double least_points(std::size_t term) const { return claims_[term].least_points; }
    /// Whether a term needs many more points before its empty bins can be trusted.
    [[nodiscard]] bool may_miss_bins() const { return may_miss_bins_; }
    [[nodiscard]] double work() const;
    /// The work that is in the final sums already.
    [[nodiscard]] double work_done() const;

    /// The term that does most for the worst figure if its points are doubled, for what that costs.
    [[nodiscard]] std::size_t most_rewarding_term() const;

    /// For an ImportanceRequest: how much each entry of a term weighs in the figures that will be worst in the end.
    [[nodiscard]] std::vector<double> scales(std::size_t term) const;

  private:
    void add_claim(const Integrals& integrals, std::size_t term, double cost);
    void allocate_points(const Integrals& integrals);
    void guard_against_misses(const Integrals& integrals);

    const ResultData& state_;
    std::vector<Figure> figures_;
    std::vector<Claim> claims_;
    std::vector<std::vector<double>> gains_;  ///< [term][entry], of Sobol points over random ones
    std::size_t worst_ = 0;
    double precision_ = 0;
    bool may_miss_bins_ = false;
    Allocation allocation_;
};

}  // namespace ewjets
