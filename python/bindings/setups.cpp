#include "bindings.hpp"
#include "ewjets/card.hpp"
#include "io/card/histogram_section.hpp"
#include "io/card/keys.hpp"
#include "io/card/toml_reader.hpp"
#include "model/model.hpp"

namespace ewjets::python {
namespace {

std::vector<std::string> key_names() {
    Setup scratch;
    std::vector<std::string> names;
    for (const CardKey& key : keys_of(scratch)) {
        names.emplace_back(key.name);
    }
    return names;
}

py::tuple load_card(const std::optional<std::string>& path, const std::vector<std::string>& overrides) {
    const Card card = path ? read_card(*path, overrides) : parse_card("", overrides);
    py::dict setups;
    for (const LabelledSetup& one : card.setups) {
        setups[py::str(one.label)] = one.setup;
    }
    return py::make_tuple(setups, card.scanned_key, card.notices);
}

/// `keys` is the body of a [[histogram]] section. Returns the notices.
std::vector<std::string> add_histogram(Setup& setup, const std::string& keys, const py::object& function) {
    CardContext context{.stored = !function.is_none()};
    const CardValue section = parse_toml(keys, "Histogram");
    const std::string name = "histogram." + std::to_string(setup.histograms.size() + 1);
    setup.histograms.push_back(read_histogram({name, section}, collision_energy(setup), context));
    if (!function.is_none()) {
        setup.histograms.back().function = event_function(function);
    }
    return context.notices;
}

void add_selection(Setup& setup, const std::string& name, const py::object& function) {
    setup.custom_selections.push_back({name, event_function(function)});
}

}  // namespace

void bind_setups(py::module_& module) {
    py::class_<Setup>(module, "Setup").def("add_histogram", add_histogram).def("add_selection", add_selection);
    module.def("key_names", key_names);
    module.def("load_card", load_card);
}

}  // namespace ewjets::python
