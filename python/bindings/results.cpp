#include <cmath>

#include "bindings.hpp"
#include "ewjets/card.hpp"
#include "ewjets/prediction.hpp"
#include "ewjets/run.hpp"

namespace ewjets::python {
namespace {

/// Returns the result, and what a signal handler raised to stop the run early.
py::tuple run_setup(const Setup& setup, const py::object& on_progress, const std::optional<Result>& resume_from) {
    py::object raised = py::none();
    RunOptions options{.resume_from = resume_from};
    options.should_stop = [&] {
        const py::gil_scoped_acquire gil;
        if (PyErr_CheckSignals() != 0) {
            raised = py::error_already_set().value();
        }
        return !raised.is_none();
    };
    options.on_progress = [&](const Progress& now) {
        const py::gil_scoped_acquire gil;
        on_progress(now.adapting, now.precision, now.fraction, now.points, now.seconds, now.seconds_left);
    };
    const Result result = [&] {
        const py::gil_scoped_release unlocked;
        return run(setup, options);
    }();
    return py::make_tuple(result, raised);
}

py::dict cells_by_column(const Cells& cells, const std::vector<Column>& columns) {
    py::dict row;
    for (const Column& column : columns) {
        const Estimate cell = cells[column.name].value_or(Estimate{NAN, NAN});
        row[py::str(std::string(column.name))] = py::make_tuple(cell.value, cell.error);
    }
    return row;
}

py::tuple predicted(const Result& result, std::optional<double> alpha_s_mz, double scale, double band, bool weak_only) {
    const Prediction prediction = predict(result, {alpha_s_mz, scale, band, weak_only});
    const std::vector<Column> columns = bin_columns();
    py::list histograms;
    for (const HistogramPrediction& histogram : prediction.histograms) {
        py::list bins;
        for (const BinPrediction& bin : histogram.bins) {
            bins.append(py::make_tuple(bin.lo, bin.hi, cells_by_column(bin.cells, columns)));
        }
        histograms.append(py::make_tuple(histogram.name, histogram.histogram.title, bins));
    }
    return py::make_tuple(prediction.sqrt_s, prediction.alpha_s, cells_by_column(prediction.total, total_columns()),
                          histograms, prediction.notes);
}

}  // namespace

void bind_results(py::module_& module) {
    py::class_<Result>(module, "Result")
        .def("card", [](const Result& result) { return to_card(result.setup()); })
        .def("stop_reason", [](const Result& result) { return name_of(result.stop_reason()); })
        .def("precision_reached", &Result::precision_reached)
        .def("seeds", &Result::seeds)
        .def("warnings", &Result::warnings)
        .def("to_json", &Result::to_json)
        .def("save", [](const Result& result, const std::string& path) { result.save(path); })
        .def("predict", predicted);
    module.def("run", run_setup);
    module.def("load", [](const std::string& path) { return Result::load(path); });
    module.def("from_json", [](const std::string& text) { return Result::from_json(text); });
    module.def("merge", [](const std::vector<Result>& results) { return merge(results); });
}

}  // namespace ewjets::python
