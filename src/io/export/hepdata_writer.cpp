#include <fmt/format.h>

#include "io/data/recognition.hpp"
#include "io/export/writers.hpp"

namespace ewjets {
namespace {

/// HEPData refuses a point whose errors are all zero.
std::string hepdata_value(const std::optional<Predicted>& value) {
    if (!value) {
        return "{value: \"-\"}";
    }
    std::vector<std::string> errors;
    if (value->error > 0) {
        errors.push_back(fmt::format("{{label: stat, symerror: {}}}", yaml_number(value->error)));
    }
    if (value->max > value->min) {
        errors.push_back(fmt::format("{{label: scale, asymerror: {{plus: {}, minus: {}}}}}",
                                     yaml_number(value->max - value->value), yaml_number(value->min - value->value)));
    }
    const std::string list = errors.empty() ? "" : fmt::format(", errors: [{}]", fmt::join(errors, ", "));
    return fmt::format("{{value: {}{}}}", yaml_number(value->value), list);
}

std::string hepdata_variable(const Workbook& book, const Sheet& sheet, const Series& series) {
    std::string text =
        fmt::format("- header: {{name: {}{}}}\n  qualifiers:\n  - {{name: SQRT(S), value: {}, units: GeV}}\n",
                    yaml_string(series.label.plain), series.unit.empty() ? "" : ", units: " + series.unit,
                    yaml_number(book.sqrt_s));
    const std::vector<Qualifier> ingredient{{std::string(exported_column_key), series.column}};
    for (const Qualifier& qualifier : series.column.empty() ? sheet.qualifiers : ingredient) {
        text += fmt::format("  - {{name: {}, value: {}}}\n", qualifier.name, yaml_string(qualifier.value));
    }
    text += "  values:\n";
    for (std::size_t i = 0; i < sheet.bins.size(); ++i) {
        text += "  - " + hepdata_value(sheet.density(series, i)) + "\n";
    }
    return text;
}

std::string hepdata_table(const Workbook& book, const Sheet& sheet) {
    std::string text =
        fmt::format("independent_variables:\n- header: {{name: {}}}\n  values:\n", yaml_string(sheet.x_label.plain));
    for (const DataPoint& bin : sheet.bins) {
        text += sheet.has_widths()
                    ? fmt::format("  - {{low: {}, high: {}}}\n", yaml_number(bin.x_lo), yaml_number(bin.x_hi))
                    : fmt::format("  - {{value: {}}}\n", yaml_number(bin.x));
    }
    text += "dependent_variables:\n";
    for (const Series& series : sheet.series) {
        text += hepdata_variable(book, sheet, series);
    }
    return text;
}

}  // namespace

std::vector<NamedText> hepdata_files(const Workbook& book) {
    const std::string origin = fmt::format("Parton-level, fixed-order prediction of ewjets {}.", book.program_version);
    std::string submission =
        fmt::format("comment: {}\n", yaml_string(book.title.empty() ? origin : book.title + "\n" + origin));
    std::vector<NamedText> files;
    for (const Sheet& sheet : book.sheets) {
        files.push_back({sheet.name + ".yaml", hepdata_table(book, sheet)});
        submission += fmt::format(
            "---\nname: {}\ndescription: {}\nkeywords:\n- {{name: cmenergies, values: [{}]}}\n"
            "- {{name: reactions, values: [\"E+ E- --> HADRONS\"]}}\ndata_file: {}\n",
            yaml_string(sheet.name), yaml_string(sheet.title), yaml_number(book.sqrt_s),
            yaml_string(files.back().file));
    }
    files.push_back({"submission.yaml", submission});
    return files;
}

}  // namespace ewjets
