#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ewjets {

/// Sums that keep what rounding takes off when samples are merged, so that the order of merging does not show.
struct CarriedSums {
    std::vector<double> values;
    std::vector<double> residuals{};  ///< empty before the first merge
};

/// The raw sums of one integral. Its points are shared equally among independent replicas, whose scatter gives the
/// error. An entry is one slot of one component, indexed like a Tally.
struct Sample {
    Sample() = default;
    Sample(std::size_t component_count, std::size_t slot_count, std::size_t replica_count);

    [[nodiscard]] std::size_t entries() const { return components * slots; }
    [[nodiscard]] std::uint64_t replica_length() const { return points / replicas; }
    /// By entry, over all replicas.
    [[nodiscard]] std::vector<double> sums() const;

    std::size_t components = 0;
    std::size_t slots = 0;
    std::size_t replicas = 1;  ///< a power of two
    std::uint64_t points = 0;
    CarriedSums replica_sums;     ///< [replica * entries() + entry]
    CarriedSums squares;          ///< [entry]
    std::vector<double> largest;  ///< [entry]; the largest squared weight
};

/// Of independent samples of one integral, replica by replica. It has as many replicas as the one with fewer.
[[nodiscard]] Sample merged(const Sample& one, const Sample& other);

/// The integrals that a sample estimates, and the covariances of those estimates within each slot.
class Moments {
  public:
    explicit Moments(const Sample& sample);

    [[nodiscard]] double mean(std::size_t component, std::size_t slot) const {
        return means_[component * slots_ + slot];
    }
    [[nodiscard]] double covariance(std::size_t component, std::size_t other, std::size_t slot) const {
        return covariances_[pair_index(component, other) * slots_ + slot];
    }

  private:
    [[nodiscard]] static std::size_t pair_index(std::size_t i, std::size_t j) {
        return i > j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
    }

    std::size_t slots_;
    std::vector<double> means_;
    std::vector<double> covariances_;
};

}  // namespace ewjets
