#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace ewjets {

/// Block sizes are multiples of this, the widest vector unit, and at most max_block_size.
inline constexpr std::size_t block_granularity = 8;
inline constexpr std::size_t max_block_size = 256;

/// Points inside the open unit cube.
struct PointBlock {
    std::size_t size = 0;
    std::span<const double> coordinates;  ///< [dimension * size + point]
    std::span<const double> jacobians;    ///< [point]; multiplies every weight
};

/// Sums over points, indexed [component * slot_count + slot]. All that one point puts into a slot is one weight.
struct Tally {
    std::vector<double> sums;
    std::vector<double> squares;
    std::vector<double> largest;   ///< the largest squared weight
    std::uint64_t non_finite = 0;  ///< points left out because a weight was NaN or infinite, or its accuracy lost
    std::uint64_t rescued = 0;     ///< points that needed higher precision
};

/// Asks for each point's importance: the sum of (scale * weight)^2 over the entries of a Tally.
struct ImportanceRequest {
    std::span<const double> scales;  ///< indexed like a Tally
    std::span<double> importances;   ///< [point]; overwritten
};

/// Evaluates an integrand on one thread. What it adds depends on the block alone, never on earlier blocks.
class Evaluator {
  public:
    virtual ~Evaluator() = default;

    /// `request` is null except while a grid adapts.
    virtual void add(const PointBlock& points, Tally& tally, const ImportanceRequest* request) = 0;
};

struct IntegrandShape {
    std::string name;
    std::size_t dimensions = 0;
    std::size_t component_count = 0;
    std::size_t slot_count = 0;
    double cost = 1.0;  ///< nominal microseconds a point; fixed, so that no schedule depends on a clock
};

/// A vector-valued function on the unit cube.
class Integrand {
  public:
    virtual ~Integrand() = default;

    [[nodiscard]] virtual const IntegrandShape& shape() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Evaluator> make_evaluator() const = 0;
};

}  // namespace ewjets
