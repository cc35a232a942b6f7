#include "io/data/labels.hpp"

#include <fmt/core.h>

namespace ewjets {
namespace {

/// In brackets, unless it is a single symbol or brings its own.
Label as_factor(Label label) {
    if (label.plain.find('-') != std::string::npos) {
        return {"(" + label.plain + ")", "(" + label.tex + ")"};
    }
    return label;
}

Label root_label(const Label& y) { return {"sqrt(" + y.plain + ")", "\\sqrt{" + y.tex + "}"}; }

int jet_count(Observable rate) { return rate == Observable::r2 ? 2 : rate == Observable::r3 ? 3 : 4; }

std::string observable_words(Observable observable) {
    switch (observable) {
        case Observable::one_minus_thrust:
            return "Thrust";
        case Observable::heavy_jet_mass:
            return "Heavy jet mass";
        case Observable::wide_broadening:
            return "Wide jet broadening";
        case Observable::total_broadening:
            return "Total jet broadening";
        case Observable::c_parameter:
            return "C parameter";
        case Observable::eec:
            return "Energy-energy correlation";
        case Observable::y23:
            return "y23";
        case Observable::r2:
            return "two-jet rate";
        case Observable::r3:
            return "three-jet rate";
        case Observable::r4:
            return "four-jet rate";
        default:
            return "Observable";
    }
}

}  // namespace

Label variable_label(Observable observable) {
    switch (observable) {
        case Observable::one_minus_thrust:
            return {"1-T", "1-T"};
        case Observable::heavy_jet_mass:
            return {"rho", "\\rho"};
        case Observable::wide_broadening:
            return {"B_W", "B_\\mathrm{W}"};
        case Observable::total_broadening:
            return {"B_T", "B_\\mathrm{T}"};
        case Observable::c_parameter:
            return {"C", "C"};
        case Observable::y23:
            return {"y23", "y_{23}"};
        case Observable::eec:
            return {"chi", "\\chi"};
        case Observable::custom:
            return {"y", "y"};
        default:
            return {"ycut", "y_\\mathrm{cut}"};
    }
}

Label x_label(const Spelling& spelling) {
    Label y = variable_label(spelling.observable);
    switch (spelling.axis) {
        case Axis::plain:
            return y;
        case Axis::one_minus:
            return spelling.observable == Observable::one_minus_thrust ? Label{"T", "T"}
                                                                       : Label{"1-" + y.plain, "1-" + y.tex};
        case Axis::sqrt:
            return root_label(y);
        case Axis::ln:
            return {"ln(" + y.plain + ")", "\\ln\\," + as_factor(y).tex};
        case Axis::minus_ln:
            return {"-ln(" + y.plain + ")", "-\\ln\\," + as_factor(y).tex};
        case Axis::log10:
            return {"log10(" + y.plain + ")", "\\log_{10}" + as_factor(y).tex};
        default:
            return {"n", "n"};
    }
}

Label y_label(const Spelling& spelling, const std::string& norm) {
    const std::string sigma = "\\sigma_\\mathrm{" + norm + "}";
    if (spelling.is_rate()) {
        const int jets = jet_count(spelling.observable);
        return {fmt::format("R{}", jets), fmt::format("\\sigma_{{{}\\,\\mathrm{{jets}}}}/{}", jets, sigma)};
    }
    if (spelling.is_moments()) {
        const Label y = variable_label(spelling.observable);
        const Label base = spelling.axis == Axis::sqrt_moments ? root_label(y) : as_factor(y);
        return {"<" + base.plain + "^n>", "\\langle {" + base.tex + "}^n\\rangle"};
    }
    const Label x = as_factor(x_label(spelling));
    const bool eec = spelling.observable == Observable::eec;
    return {fmt::format("1/sigma_{} d{}/d{}", norm, eec ? "Sigma" : "sigma", x.plain),
            fmt::format("1/{}\\;\\mathrm{{d}}\\{}/\\mathrm{{d}}{}", sigma, eec ? "Sigma" : "sigma", x.tex)};
}

std::string long_name(const Spelling& spelling) {
    std::string name = observable_words(spelling.observable);
    if (spelling.is_rate() || spelling.observable == Observable::y23) {
        name.insert(0, spelling.algorithm == JetAlgorithm::durham ? "Durham " : "JADE ");
    }
    return spelling.is_moments() ? name + " moments" : name;
}

}  // namespace ewjets
