#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "ewjets/error.hpp"
#include "ewjets/setup.hpp"
#include "kinematics/momentum.hpp"

/// Amplitudes at points that a user supplies, in the conventions of the tables in tests/data/reference/points.
namespace ewjets {

struct AmplitudeProcess {
    std::string name;                  ///< such as "ew-qqg"
    std::string description;           ///< one line for a help text
    std::size_t leg_count;             ///< in the final state; they are legs 3, 4, ...
    std::vector<std::string> columns;  ///< the names of the values that evaluate_amplitudes() returns
};

[[nodiscard]] std::vector<AmplitudeProcess> amplitude_processes();

/// Throws an InputError that lists the known names.
[[nodiscard]] AmplitudeProcess find_amplitude_process(std::string_view name);

struct AmplitudeRow {
    std::string flavour;                    ///< u, d, s, c or b; for tree-qqpp two different ones, such as "ud"
    int electron = 0;                       ///< the helicity, -1 (left-handed) or +1
    int quark = 0;                          ///< -1 or +1 for the helicity of leg 3, 0 for the sum
    std::vector<Momentum<double>> momenta;  ///< the final state in GeV, in the rest frame of the beams
};

/// A row that cannot be evaluated. what() counts rows from 1; a caller that knows the file's lines uses the parts.
class AmplitudeRowError : public InputError {
  public:
    AmplitudeRowError(std::size_t row_index, const std::string& cause)
        : InputError("row " + std::to_string(row_index + 1) + ": " + cause), row_index_(row_index), cause_(cause) {}

    [[nodiscard]] std::size_t row_index() const { return row_index_; }  ///< from 0
    [[nodiscard]] const std::string& cause() const { return cause_; }

  private:
    std::size_t row_index_;
    std::string cause_;
};

/// For each row, the values of the process's columns. All rows are checked before the first is evaluated.
/// Momenta that miss their mass shell or momentum conservation by rounding, up to 1e-6 of the energy, are repaired.
[[nodiscard]] std::vector<std::vector<double>> evaluate_amplitudes(std::string_view process, const ModelInputs& inputs,
                                                                   const std::vector<AmplitudeRow>& rows);

}  // namespace ewjets
