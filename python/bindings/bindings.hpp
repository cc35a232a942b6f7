#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "ewjets/events.hpp"

/// The module ewjets._core. It stays close to the C++ interface; python/ewjets gives it its Python form.
namespace ewjets::python {

namespace py = pybind11;

using DoubleArray = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// `function` takes the arrays of momenta, lab momenta and photon indices, and returns one number for each event.
/// The EventFunction may be copied, called and destroyed on any thread, without the GIL.
[[nodiscard]] EventFunction event_function(const py::object& function);

void bind_setups(py::module_& module);
void bind_results(py::module_& module);
void bind_amplitudes(py::module_& module);

}  // namespace ewjets::python
