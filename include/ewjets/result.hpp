#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ewjets/setup.hpp"

namespace ewjets {

enum class StopReason {
    precision,    ///< the precision was reached
    points,       ///< the budget of points was spent
    time_limit,   ///< max_seconds ran out
    interrupted,  ///< the caller asked for a stop
    checkpoint,   ///< the run was still going on
    merged,       ///< the result is the sum of several runs
};

[[nodiscard]] std::string_view name_of(StopReason reason);

/// One of the independent integrals of a result.
struct TermReport {
    std::string name;
    bool binned = false;                    ///< whether it adds to the histograms, or to the hadronic cross section
    std::vector<std::string> coefficients;  ///< what its components add to (docs/results.md)
    std::vector<double> sums;               ///< of the weights in nb, indexed [coefficient * bins + bin]
    std::uint64_t points = 0;               ///< the points in the sums
    std::uint64_t training_points = 0;      ///< the points spent on its grid before that
    double cpu_seconds = 0;
    std::uint64_t non_finite = 0;     ///< points left out because a weight was NaN or infinite, or its accuracy lost
    std::uint64_t rescued = 0;        ///< points that needed higher precision
    double largest_weight_share = 0;  ///< of a bin's variance, in the bin where this share is greatest
};

struct ResultData;

/// The raw sums of one run or of several. A Result never changes, and is cheap to copy.
/// `predict` in ewjets/prediction.hpp turns it into numbers with errors.
class Result {
  public:
    /// The effective set-up. One that was read from a file has no custom functions, only their names.
    [[nodiscard]] const Setup& setup() const;
    [[nodiscard]] const std::string& program_version() const;
    [[nodiscard]] std::vector<std::uint64_t> seeds() const;

    [[nodiscard]] StopReason stop_reason() const;
    /// Empty for a run with a fixed budget of points.
    [[nodiscard]] std::optional<double> precision_asked() const;
    /// The largest of the errors that `run.precision` bounds.
    [[nodiscard]] double precision_reached() const;

    [[nodiscard]] std::vector<TermReport> terms() const;
    /// Sentences on what makes a number less trustworthy: dropped points, or a bin that one weight dominates.
    [[nodiscard]] std::vector<std::string> warnings() const;

    /// The text of a result file.
    [[nodiscard]] std::string to_json() const;
    /// Throws InputError, beginning with `origin`, if the text is not a whole and undamaged result.
    [[nodiscard]] static Result from_json(std::string_view text, const std::string& origin = "result");

    /// Writes the file whole or not at all, replacing any file of that name.
    void save(const std::filesystem::path& path) const;
    [[nodiscard]] static Result load(const std::filesystem::path& path);

    /// For the library's own use.
    explicit Result(std::shared_ptr<const ResultData> data);
    [[nodiscard]] const ResultData& data() const { return *data_; }

  private:
    std::shared_ptr<const ResultData> data_;
};

/// Adds the raw sums of runs that differ only in their seeds and lengths. Order and grouping change no digit.
/// Throws InputError for a repeated seed, or for different physics or bins; `names`, if given, name the results there.
[[nodiscard]] Result merge(std::span<const Result> results, std::span<const std::string> names = {});

}  // namespace ewjets
