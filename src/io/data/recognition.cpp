#include "io/data/recognition.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <initializer_list>

#include "io/data/cells.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

using Phrases = std::initializer_list<std::string_view>;

void replace_phrase(std::string& text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

/// Letters, digits and minus signs in lower case, so that "$-\ln(y_{23})$" and "-LN(Y23)" both become "-lny23".
std::string bare_header(std::string_view header) {
    constexpr std::size_t longest_header = 2000;
    std::string text = lower_case(header.substr(0, longest_header));
    for (const std::string_view markup : {"\\mathrm", "\\text", "\\rm", "\\left", "\\right"}) {
        replace_phrase(text, markup, "");
    }
    replace_phrase(text, "\u2212", "-");
    replace_phrase(text, "\u03c1", "rho");
    replace_phrase(text, "\u03c4", "tau");
    std::erase_if(text, [](unsigned char c) { return c != '-' && (c > 127 || std::isalnum(c) == 0); });
    return text;
}

std::string bare_name(std::string_view name) { return bare_header(name.substr(0, name.find('['))); }

bool is_one_of(std::string_view text, Phrases names) { return std::ranges::count(names, text) > 0; }

bool mentions(std::string_view text, Phrases phrases) {
    return std::ranges::any_of(phrases, [&](auto phrase) { return text.find(phrase) != std::string_view::npos; });
}

/// An event shape by the whole of a bare name.
std::optional<Spelling> shape_named(std::string_view name) {
    using enum Observable;
    if (is_one_of(name, {"1-t", "1-thrust", "tau", "oneminusthrust"})) {
        return Spelling{one_minus_thrust};
    }
    if (is_one_of(name, {"t", "thrust"})) {
        return Spelling{one_minus_thrust, Axis::one_minus};
    }
    if (is_one_of(name, {"rho", "rhoh", "heavyjetmass", "mh2", "mh2s", "mh2evis2", "m2hs", "m2hevis2"})) {
        return Spelling{heavy_jet_mass};
    }
    if (is_one_of(name, {"mh", "mhevis", "mhsqrts", "sqrtrho"})) {
        return Spelling{heavy_jet_mass, Axis::sqrt};
    }
    if (is_one_of(name, {"bw", "bmax", "widebroadening", "widejetbroadening"})) {
        return Spelling{wide_broadening};
    }
    if (is_one_of(name, {"bt", "btot", "bsum", "totalbroadening", "totaljetbroadening"})) {
        return Spelling{total_broadening};
    }
    if (is_one_of(name, {"c", "c-param", "cparam", "c-parameter", "cparameter"})) {
        return Spelling{c_parameter};
    }
    if (is_one_of(name, {"y23", "y3", "y23d", "yd23", "y23j", "y23durham", "y23jade", "y23cdurham", "y23cjade"})) {
        return Spelling{y23};
    }
    return name == "chi" ? std::optional(Spelling{eec}) : std::nullopt;
}

/// Takes a logarithm off the front of a bare name. A bare "log" stays, since its base is open.
Axis peel_logarithm(std::string_view& name) {
    constexpr std::array<std::pair<std::string_view, Axis>, 4> prefixes{
        {{"-ln", Axis::minus_ln}, {"ln1y", Axis::minus_ln}, {"ln", Axis::ln}, {"log10", Axis::log10}}};
    for (const auto& [prefix, axis] : prefixes) {
        if (name.starts_with(prefix)) {
            name.remove_prefix(prefix == "ln1y" ? 3 : prefix.size());
            return axis;
        }
    }
    return Axis::plain;
}

std::optional<Observable> rate_mentioned(std::string_view text) {
    std::vector<Observable> rates;
    if (text == "r2" || mentions(text, {"2-jet", "2jet", "two-jet", "twojet", "njet2", "njets2"})) {
        rates.push_back(Observable::r2);
    }
    if (text == "r3" || mentions(text, {"3-jet", "3jet", "three-jet", "threejet", "njet3", "njets3"})) {
        rates.push_back(Observable::r3);
    }
    if (text == "r4" || mentions(text, {"4-jet", "4jet", "four-jet", "fourjet", "njet4", "njets4"})) {
        rates.push_back(Observable::r4);
    }
    return rates.size() == 1 ? std::optional(rates[0]) : std::nullopt;
}

/// The header of the values knows best; a description may speak of several columns.
std::optional<Observable> recognise_rate(const DataTable& table) {
    std::optional<Observable> rate = rate_mentioned(bare_name(table.y_name));
    for (const Qualifier& qualifier : table.qualifiers) {
        rate = rate ? rate : rate_mentioned(bare_name(qualifier.name) + bare_header(qualifier.value));
    }
    return rate ? rate : rate_mentioned(bare_header(table.description));
}

/// From a header such as "<(1-T)^n>" or "MEAN(NAME=MH**N)", or else from the description.
Recognised recognise_moments(const DataTable& table) {
    std::string name = bare_name(table.y_name);
    for (const std::string_view wrapper : {"langle", "rangle", "mean", "name"}) {
        replace_phrase(name, wrapper, "");
    }
    const auto shape = name.ends_with('n') ? shape_named(name.substr(0, name.size() - 1)) : std::nullopt;
    if (shape) {
        if (shape->axis == Axis::one_minus) {
            return {};
        }
        return {shape->observable, shape->axis == Axis::sqrt ? Axis::sqrt_moments : Axis::moments};
    }
    const std::string text = bare_header(table.description);
    if (!mentions(text, {"moment"})) {
        return {};
    }
    for (const std::string_view phrase :
         {"1-thrust", "widejetbroadening", "totaljetbroadening", "c-parameter", "y23"}) {
        if (const auto mentioned = mentions(text, {phrase}) ? shape_named(phrase) : std::nullopt) {
            return {mentioned->observable, Axis::moments};
        }
    }
    return {std::nullopt, Axis::moments};
}

Recognised recognise_axes(const DataTable& table) {
    const std::string whole = bare_name(table.x_name);
    if (is_one_of(whole, {"n", "moment", "order"})) {
        return recognise_moments(table);
    }
    std::string_view name = whole;
    const Axis axis = peel_logarithm(name);
    if (name.starts_with("ycut")) {
        return {recognise_rate(table), axis};
    }
    const auto shape = shape_named(name);
    if (!shape || (axis != Axis::plain && shape->axis != Axis::plain)) {
        return {};
    }
    return {shape->observable, axis == Axis::plain ? shape->axis : axis};
}

std::string bracketed_unit(std::string_view name) {
    const std::size_t open = name.rfind('[');
    return open == std::string_view::npos || !name.ends_with(']')
               ? ""
               : lower_case(trim(name.substr(open + 1, name.size() - open - 2)));
}

/// From "91.2", "161.0-183.0" or "0.5 TeV".
std::optional<EnergyRange> stated_energy(const Qualifier& qualifier) {
    std::string value = lower_case(trim(qualifier.value));
    std::string unit = bracketed_unit(qualifier.name);
    if (value.ends_with("gev") || value.ends_with("tev")) {
        unit = value.substr(value.size() - 3);
        value.resize(value.size() - 3);
    }
    const auto range = parse_range(value);
    const double gev = unit == "tev" ? 1000 : 1;
    return range ? std::optional(EnergyRange{range->first * gev, range->second * gev}) : std::nullopt;
}

}  // namespace

Recognised recognise_spelling(const DataTable& table) {
    if (std::ranges::count(table.qualifiers, exported_column_key, &Qualifier::name) > 0) {
        return {};
    }
    Recognised found = recognise_axes(table);
    std::string headers = bare_header(table.x_name + table.y_name);
    for (const Qualifier& qualifier : table.qualifiers) {
        headers += bare_header(qualifier.value);
    }
    const std::string text = mentions(headers, {"jade", "durham"}) ? headers : bare_header(table.description);
    if ((mentions(text, {"jade"}) && !mentions(text, {"durham"})) || bare_name(table.x_name).ends_with("y23j")) {
        found.algorithm = JetAlgorithm::jade;
    }
    return found;
}

std::optional<EnergyRange> recognise_energy(const DataTable& table) {
    for (const Phrases names : {Phrases{"sqrts", "ecm", "energy"}, Phrases{"cmenergies"}}) {
        for (const Qualifier& qualifier : table.qualifiers) {
            if (const auto energy =
                    is_one_of(bare_name(qualifier.name), names) ? stated_energy(qualifier) : std::nullopt) {
                return energy;
            }
        }
    }
    return std::nullopt;
}

std::string value_unit(const DataTable& table) { return bracketed_unit(table.y_name); }

}  // namespace ewjets
