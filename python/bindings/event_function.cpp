#include <algorithm>
#include <memory>

#include "bindings.hpp"

namespace ewjets::python {
namespace {

void call_on_batch(const py::object& function, std::span<const Event> events, std::span<double> values) {
    const py::gil_scoped_acquire gil;
    const auto count = static_cast<py::ssize_t>(events.size());
    const auto momenta = [&](const std::array<FourMomentum, 4>& first) {  // a copy, gathered by these strides
        return py::array_t<double>(std::vector<py::ssize_t>{count, 4, 4},
                                   std::vector<py::ssize_t>{sizeof(Event), sizeof(FourMomentum), sizeof(double)},
                                   first[0].data());
    };
    const py::array_t<int> photon(std::vector<py::ssize_t>{count}, std::vector<py::ssize_t>{sizeof(Event)},
                                  &events[0].photon);
    const DoubleArray answer(function(momenta(events[0].momenta), momenta(events[0].lab_momenta), photon));
    if (answer.ndim() != 1 || answer.size() != count) {
        throw py::value_error("a function of events must return one number for each event");
    }
    std::copy_n(answer.data(), count, values.begin());
}

}  // namespace

EventFunction event_function(const py::object& function) {
    const std::shared_ptr<const py::object> shared(new py::object(function), [](const py::object* last) {
        const py::gil_scoped_acquire gil;
        delete last;
    });
    return [shared](std::span<const Event> events, std::span<double> values) {
        if (!events.empty()) {
            call_on_batch(*shared, events, values);
        }
    };
}

}  // namespace ewjets::python
