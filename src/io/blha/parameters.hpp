#pragma once

#include <string>
#include <string_view>

#include "ewjets/setup.hpp"

namespace ewjets::blha {

/// The inputs as the accord names them, at first the card's defaults. Masses and widths are pole values in GeV.
class Parameters {
  public:
    Parameters();

    /// False if the parameter is not one of our inputs. Throws InputError for a value that we cannot honour.
    bool set(std::string_view name, double value);

    /// With W and Z converted to running widths, as the model takes them.
    [[nodiscard]] ModelInputs model_inputs() const;
    /// At the renormalisation scale; the caller does the running.
    [[nodiscard]] double alpha_s() const { return pole_inputs_.alpha_s_mz; }

    /// A line of name, real part and imaginary part for each parameter.
    [[nodiscard]] std::string text() const;

  private:
    ModelInputs pole_inputs_;
};

}  // namespace ewjets::blha
