#include <system_error>

#include "app/command_line.hpp"
#include "bindings.hpp"
#include "ewjets/error.hpp"

namespace ewjets::python {
namespace {

int command_line(const std::vector<std::string>& words) {
    std::vector<const char*> argv{"ewjets"};
    for (const std::string& word : words) {
        argv.push_back(word.c_str());
    }
    argv.push_back(nullptr);
    return run_command_line(static_cast<int>(argv.size() - 1), argv.data());
}

void translate_system_error(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const std::system_error& error) {
        PyErr_SetObject(PyExc_OSError, py::make_tuple(error.code().value(), error.what()).ptr());
    }
}

}  // namespace

PYBIND11_MODULE(_core, module) {
    module.attr("version") = EWJETS_VERSION;
    py::register_local_exception<InputError>(module, "InputError", PyExc_ValueError).attr("__module__") = "ewjets";
    py::register_local_exception_translator(translate_system_error);
    module.def("command_line", command_line, py::call_guard<py::gil_scoped_release>());
    bind_setups(module);
    bind_results(module);
    bind_amplitudes(module);
}

}  // namespace ewjets::python
