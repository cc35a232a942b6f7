#include "io/points/point_table.hpp"

#include <fmt/format.h>

#include "io/text/text_table.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

constexpr std::size_t first_momentum_column = 3;

std::vector<std::string> input_columns(const AmplitudeProcess& process) {
    std::vector<std::string> names{"flavour", "electron", "quark"};
    for (std::size_t leg = 3; leg < 3 + process.leg_count; ++leg) {
        for (const char* component : {"e", "px", "py", "pz"}) {
            names.push_back(fmt::format("{}{}", component, leg));
        }
    }
    return names;
}

int read_helicity(const TextTable& table, std::size_t row, std::size_t column) {
    const double helicity = table.number(row, column);
    if (helicity != -1 && helicity != 0 && helicity != 1) {
        table.refuse(row, column,
                     fmt::format("{} is not a helicity; write -1 or 1", in_quotes(table.text(row, column))));
    }
    return static_cast<int>(helicity);
}

std::vector<AmplitudeRow> read_points(const TextTable& table, const std::vector<std::string>& names) {
    std::vector<std::size_t> columns;
    columns.reserve(names.size());
    for (const std::string& name : names) {
        columns.push_back(table.column(name));
    }
    std::vector<AmplitudeRow> points(table.row_count());
    for (std::size_t row = 0; row < points.size(); ++row) {
        AmplitudeRow& point = points[row];
        point.flavour = lower_case(table.text(row, columns[0]));
        point.electron = read_helicity(table, row, columns[1]);
        point.quark = read_helicity(table, row, columns[2]);
        for (std::size_t i = first_momentum_column; i < columns.size(); i += 4) {
            point.momenta.push_back({table.number(row, columns[i]), table.number(row, columns[i + 1]),
                                     table.number(row, columns[i + 2]), table.number(row, columns[i + 3])});
        }
    }
    return points;
}

}  // namespace

std::string amplitude_table(const AmplitudeProcess& process, const ModelInputs& inputs, std::string_view points,
                            const std::string& source) {
    const std::vector<std::string> names = input_columns(process);
    const TextTable table(points, source, names);
    try {
        std::string csv = fmt::format("{}\n", fmt::join(process.columns, ","));
        for (const std::vector<double>& values : evaluate_amplitudes(process.name, inputs, read_points(table, names))) {
            csv += fmt::format("{}\n", fmt::join(values, ","));
        }
        return csv;
    } catch (const AmplitudeRowError& error) {
        throw InputError(fmt::format("{}: {}", table.place(error.row_index()), error.cause()));
    }
}

}  // namespace ewjets
