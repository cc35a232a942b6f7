#pragma once

#include <algorithm>
#include <cmath>
#include <functional>

#include "contributions/contributions.hpp"

namespace ewjets::testing {

/// A weight in two dimensions. If it is binned, the first coordinate picks one of the equal bins.
class ToyIntegrand final : public Integrand {
  public:
    using Weight = std::function<double(double x, double y)>;

    ToyIntegrand(IntegrandShape shape, Weight weight) : shape_(std::move(shape)), weight_(std::move(weight)) {}

    [[nodiscard]] const IntegrandShape& shape() const override { return shape_; }
    [[nodiscard]] std::unique_ptr<Evaluator> make_evaluator() const override { return std::make_unique<Adder>(*this); }

  private:
    struct Adder final : Evaluator {
        explicit Adder(const ToyIntegrand& integrand) : toy(integrand) {}

        void add(const PointBlock& points, Tally& tally, const ImportanceRequest* request) override {
            const double* const x = points.coordinates.data();
            for (std::size_t i = 0; i < points.size; ++i) {
                const auto slot = static_cast<std::size_t>(x[i] * static_cast<double>(toy.shape_.slot_count));
                double weight = toy.weight_(x[i], x[points.size + i]) * points.jacobians[i];
                if (!std::isfinite(weight)) {
                    ++tally.non_finite;
                    weight = 0;
                }
                tally.sums[slot] += weight;
                tally.squares[slot] += weight * weight;
                tally.largest[slot] = std::max(tally.largest[slot], weight * weight);
                if (request != nullptr) {
                    request->importances[i] = weight * weight * request->scales[slot] * request->scales[slot];
                }
            }
        }

        const ToyIntegrand& toy;
    };

    IntegrandShape shape_;
    Weight weight_;
};

inline constexpr std::size_t toy_bins = 5;

inline Contribution toy_term(Target target, Coefficient coefficient, double cost, ToyIntegrand::Weight weight) {
    const IntegrandShape shape{"toy", 2, 1, target == Target::bins ? toy_bins : 1, cost};
    return {target, {coefficient}, std::make_shared<ToyIntegrand>(shape, std::move(weight))};
}

inline Setup toy_setup(double precision, std::uint64_t seed = 1) {
    Setup setup;
    setup.run.precision = precision;
    setup.run.seed = seed;
    setup.run.threads = 1;
    setup.histograms.push_back({.edges = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6}});
    return setup;
}

/// sigma_0 = 1. With x from lo to hi, A = hi^2 - lo^2 and rel_ll = 1. The latter has a peak along a curve, which
/// neither the grid nor the Sobol points can follow.
inline std::vector<Contribution> toy_terms() {
    const auto ridge = [](double x, double y) {
        const double shifted = std::fmod(y + 37 * x * x, 1.0);
        return 2 * x * 0.75 / std::sqrt(std::sqrt(shifted));
    };
    return {toy_term(Target::total, Coefficient::born, 0.1, [](double x, double y) { return x + y; }),
            toy_term(Target::bins, Coefficient::born, 0.2, [](double x, double y) { return 6 * x * y * y; }),
            toy_term(Target::bins, Coefficient::isr_higher, 30, ridge)};
}

}  // namespace ewjets::testing
