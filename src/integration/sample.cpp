#include "integration/sample.hpp"

#include <algorithm>
#include <utility>

#include "integration/arrays.hpp"

namespace ewjets {
namespace {

/// The rounded sum, and exactly what the rounding lost (Knuth).
std::pair<double, double> two_sum(double a, double b) {
    const double sum = a + b;
    const double b_taken = sum - a;
    return {sum, (a - (sum - b_taken)) + (b - b_taken)};
}

/// If `part` is the longer, it wraps around.
void add_carried(CarriedSums& total, const CarriedSums& part) {
    total.residuals.resize(total.values.size());
    for (std::size_t from = 0; from < part.values.size(); ++from) {
        const std::size_t to = from % total.values.size();
        const auto [sum, lost] = two_sum(total.values[to], part.values[from]);
        const double carried = total.residuals[to] + (part.residuals.empty() ? 0.0 : part.residuals[from]);
        const auto [value, residual] = two_sum(sum, lost + carried);
        total.values[to] = value;
        total.residuals[to] = residual;
    }
}

}  // namespace

Sample::Sample(std::size_t component_count, std::size_t slot_count, std::size_t replica_count)
    : components(component_count),
      slots(slot_count),
      replicas(replica_count),
      replica_sums{std::vector<double>(replicas * entries())},
      squares{std::vector<double>(entries())},
      largest(entries()) {}

std::vector<double> Sample::sums() const {
    std::vector<double> totals(entries());
    for (std::size_t replica = 0; replica < replicas; ++replica) {
        add_scaled(totals, 1, replica_sums.values.data() + replica * totals.size());
    }
    return totals;
}

Sample merged(const Sample& one, const Sample& other) {
    Sample total(one.components, one.slots, std::min(one.replicas, other.replicas));
    for (const Sample* part : {&one, &other}) {
        total.points += part->points;
        add_carried(total.replica_sums, part->replica_sums);
        add_carried(total.squares, part->squares);
        for (std::size_t entry = 0; entry < total.entries(); ++entry) {
            total.largest[entry] = std::max(total.largest[entry], part->largest[entry]);
        }
    }
    return total;
}

Moments::Moments(const Sample& sample)
    : slots_(sample.slots), means_(sample.sums()), covariances_(pair_index(sample.components, 0) * slots_) {
    const auto points = static_cast<double>(sample.points);
    const auto replicas = static_cast<double>(sample.replicas);
    for (double& mean : means_) {
        mean /= points;
    }

    const double per_point = replicas / points;
    std::vector<double> deviations(sample.entries());
    for (std::size_t replica = 0; replica < sample.replicas; ++replica) {
        const double* const sums = sample.replica_sums.values.data() + replica * deviations.size();
        for (std::size_t entry = 0; entry < deviations.size(); ++entry) {
            deviations[entry] = sums[entry] * per_point - means_[entry];
        }
        for (std::size_t i = 0; i < sample.components; ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                add_products(std::span(covariances_).subspan(pair_index(i, j) * slots_, slots_),
                             &deviations[i * slots_], &deviations[j * slots_]);
            }
        }
    }
    for (double& covariance : covariances_) {
        covariance /= replicas * (replicas - 1);
    }
}

}  // namespace ewjets
