#include "io/blha/parameters.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/text/words.hpp"
#include "model/model.hpp"

namespace ewjets::blha {
namespace {

struct NamedInput {
    std::string_view name;
    std::string_view alias;
    double ModelInputs::*member;
};

constexpr std::array named_inputs{NamedInput{"alphas", "alpha_s", &ModelInputs::alpha_s_mz},
                                  NamedInput{"gf", "g_mu", &ModelInputs::g_mu},
                                  NamedInput{"inverse_alpha", "inverse_alpha", &ModelInputs::inverse_alpha},
                                  NamedInput{"mass(6)", "mass(6)", &ModelInputs::top_mass},
                                  NamedInput{"mass(23)", "mass(23)", &ModelInputs::z_mass},
                                  NamedInput{"width(23)", "width(23)", &ModelInputs::z_width},
                                  NamedInput{"mass(24)", "mass(24)", &ModelInputs::w_mass},
                                  NamedInput{"width(24)", "width(24)", &ModelInputs::w_width},
                                  NamedInput{"mass(25)", "mass(25)", &ModelInputs::higgs_mass}};

/// The inverse of eq. `eq:m_ga_pole`.
void to_running_width(double& mass, double& width) {
    const double factor = std::hypot(1.0, width / mass);
    mass *= factor;
    width *= factor;
}

}  // namespace

Parameters::Parameters() {
    const Model model(pole_inputs_);
    pole_inputs_.z_mass = model.z_mass;
    pole_inputs_.z_width = model.z_width;
    pole_inputs_.w_mass = model.w_mass;
    pole_inputs_.w_width = model.w_width;
}

bool Parameters::set(std::string_view name, double value) {
    const std::string key = fold_name(name);
    for (const NamedInput& input : named_inputs) {
        if (key == input.name || key == input.alias) {
            if (!std::isfinite(value) || value <= 0) {
                throw InputError(fmt::format("{} is {}; it must be positive", key, value));
            }
            pole_inputs_.*input.member = value;
            return true;
        }
    }
    return value == 0 && (key.starts_with("mass(") || key.starts_with("width("));  // all others are zero already
}

ModelInputs Parameters::model_inputs() const {
    if (pole_inputs_.w_mass >= pole_inputs_.z_mass) {
        throw InputError("mass(24) must lie below mass(23)");
    }
    ModelInputs inputs = pole_inputs_;
    to_running_width(inputs.z_mass, inputs.z_width);
    to_running_width(inputs.w_mass, inputs.w_width);
    return inputs;
}

std::string Parameters::text() const {
    std::string lines;
    for (const NamedInput& input : named_inputs) {
        lines += fmt::format("{} {} 0\n", input.name, pole_inputs_.*input.member);
    }
    return lines;
}

}  // namespace ewjets::blha
