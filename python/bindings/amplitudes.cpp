#include "amplitudes/point_amplitudes.hpp"
#include "bindings.hpp"
#include "io/card/model_overrides.hpp"

namespace ewjets::python {
namespace {

/// Returns the names of the columns, and their values for each point.
py::tuple amplitudes(const std::string& process, const DoubleArray& momenta, const std::vector<std::string>& flavour,
                     const std::vector<int>& electron, const std::vector<int>& quark,
                     const std::vector<std::string>& overrides) {
    const auto p = momenta.unchecked<3>();
    if (p.shape(2) != 4) {
        throw InputError("the last axis of the momenta must hold E, px, py and pz");
    }
    std::vector<AmplitudeRow> rows;
    for (py::ssize_t i = 0; i < p.shape(0); ++i) {
        rows.push_back({flavour.at(i), electron.at(i), quark.at(i), {}});
        for (py::ssize_t leg = 0; leg < p.shape(1); ++leg) {
            rows.back().momenta.push_back({p(i, leg, 0), p(i, leg, 1), p(i, leg, 2), p(i, leg, 3)});
        }
    }
    const std::vector<std::vector<double>> values = [&] {
        const py::gil_scoped_release unlocked;
        return evaluate_amplitudes(process, model_with(overrides), rows);
    }();
    return py::make_tuple(find_amplitude_process(process).columns, values);
}

}  // namespace

void bind_amplitudes(py::module_& module) { module.def("amplitudes", amplitudes); }

}  // namespace ewjets::python
