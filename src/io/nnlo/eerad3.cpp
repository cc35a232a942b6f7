#include "io/nnlo/eerad3.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>

#include "ewjets/error.hpp"
#include "io/data/cells.hpp"
#include "io/data/translation.hpp"
#include "io/text/records.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

struct Eerad3Histogram {
    Spelling spelling;
    bool weighted = false;  ///< y dC/dy in place of dC/dy
};

std::string eerad3_ending(const std::string& name) {
    return lower_case(std::filesystem::path(name).extension().string());
}

/// The ending is a letter for the observable, a character for the form, and a to d for the width of the bins.
std::optional<Eerad3Histogram> eerad3_histogram(const std::string& ending) {
    using enum Observable;
    if (ending.size() != 4 || ending[3] < 'a' || ending[3] > 'd') {
        return std::nullopt;
    }
    const std::string kind = ending.substr(1, 2);
    if (kind == "y3" || kind == "s3" || kind == "s4") {
        return Eerad3Histogram{{kind == "y3" ? y23 : kind == "s3" ? r3 : r4, Axis::minus_ln}};
    }
    constexpr std::array shapes{one_minus_thrust, c_parameter, heavy_jet_mass, wide_broadening, total_broadening};
    const std::size_t shape = std::string_view("tcmwb").find(kind[0]);
    if (shape >= shapes.size() || std::string_view("12l").find(kind[1]) == std::string_view::npos) {
        return std::nullopt;
    }
    return Eerad3Histogram{{shapes[shape], kind[1] == 'l' ? Axis::minus_ln : Axis::plain}, kind[1] == '1'};
}

/// 1 to 6 in a name such as "E00.y1d6.iZ3.T2a"; 0 for the sum of all colour structures.
int colour_structure(const std::string& name, std::vector<std::string>& notices) {
    const std::string tag = lower_case(std::filesystem::path(name).stem().extension().string());
    if (tag == ".hista" || tag == ".histb" || tag.ends_with("nnlo") || tag == ".mudep" || tag == ".muran") {
        throw InputError(fmt::format(
            "{}: this file does not hold C; give the .histC file, or those of the six colour structures", name));
    }
    const int structure = tag.size() == 4 && tag[1] == 'i' && tag[3] >= '0' && tag[3] <= '6' ? tag[3] - '0' : 0;
    if (tag != ".histc" && structure <= 1) {
        notices.push_back(fmt::format("{}: the name does not give the order; taken as C alone (nloop = -2)", name));
    }
    return structure;
}

/// Evenly spaced centres give the edges. Lines of words may stand above the numbers.
std::vector<DataPoint> eerad3_points(const Eerad3File& file) {
    std::vector<DataPoint> points;
    for (const Record& row : split_records(file.text, ' ', file.name)) {
        if (points.empty() && (row.cells.empty() || !parse_number(row.cells[0]))) {
            continue;
        }
        const std::string place = fmt::format("{}:{}", file.name, row.line);
        if (row.cells.size() != 3) {
            throw InputError(
                fmt::format("{}: expected 3 columns (bin centre, value, error), found {}", place, row.cells.size()));
        }
        points.push_back({.x = number_cell(row.cells[0], place),
                          .value = number_cell(row.cells[1], place),
                          .error_up = number_cell(row.cells[2], place)});
    }
    if (points.size() < 2) {
        throw InputError(fmt::format("{}: a histogram of EERAD3 needs at least two rows", file.name));
    }
    const double width = (points.back().x - points.front().x) / static_cast<double>(points.size() - 1);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0 && !(std::abs(points[i].x - points[i - 1].x - width) < 1e-3 * width)) {
            throw InputError(fmt::format("{}: the bin centres do not rise evenly at {:g}", file.name, points[i].x));
        }
        points[i].x_lo = points[i].x - width / 2;
        points[i].x_hi = points[i].x + width / 2;
    }
    return points;
}

std::vector<CoefficientBin> eerad3_bins(const Eerad3File& file, const Eerad3Histogram& histogram) {
    std::vector<CoefficientBin> bins;
    for (const DataPoint& point : eerad3_points(file)) {
        // A jet rate is stored as it is, at the lower edge of its bin in -ln(y_cut).
        const MeasuredBin bin = translate(point, histogram.spelling);
        const double width = histogram.spelling.is_rate() ? 1 : point.x_hi - point.x_lo;
        const double factor = histogram.weighted ? width / point.x : width;
        bins.push_back({bin.lo, bin.hi, {factor * point.value, factor * point.error_up}});
    }
    return bins;
}

/// The colour factors are already in the files, so the structures simply add.
void add_colour_structure(CoefficientTable& sum, const std::vector<CoefficientBin>& bins, const std::string& name) {
    if (sum.bins.empty()) {
        sum.bins = bins;
        return;
    }
    if (!std::ranges::equal(sum.bins, bins, same_edge, &CoefficientBin::hi, &CoefficientBin::hi)) {
        throw InputError(fmt::format("{}: its bins differ from those of {}", name, sum.source));
    }
    for (std::size_t i = 0; i < bins.size(); ++i) {
        Estimate& c = sum.bins[i].c;
        c = {c.value + bins[i].c.value, std::hypot(c.error, bins[i].c.error)};
    }
}

CoefficientTable eerad3_table(const std::vector<const Eerad3File*>& files, const Eerad3Histogram& histogram,
                              std::vector<std::string>& notices) {
    CoefficientTable table{.source = files.front()->name, .observable = histogram.spelling.observable};
    std::vector<int> structures;
    for (const Eerad3File* file : files) {
        structures.push_back(colour_structure(file->name, notices));
        add_colour_structure(table, eerad3_bins(*file, histogram), file->name);
    }
    std::ranges::sort(structures);
    if (structures != std::vector{0} && structures != std::vector{1, 2, 3, 4, 5, 6}) {
        throw InputError(
            fmt::format("{}: C needs one file with all colours, or one for each of the colour structures 1 to "
                        "6; found {}",
                        table.source, fmt::join(structures, ", ")));
    }
    if (histogram.weighted) {
        notices.push_back(
            fmt::format("{}: this is y dC/dy, and dividing by the bin centre is approximate; the file with 2 "
                        "in place of 1 in its ending is exact",
                        table.source));
    }
    return table;
}

}  // namespace

bool is_eerad3_name(const std::string& name) { return eerad3_histogram(eerad3_ending(name)).has_value(); }

std::vector<CoefficientTable> parse_eerad3(const std::vector<Eerad3File>& files, std::vector<std::string>& notices) {
    std::map<std::string, std::vector<const Eerad3File*>> by_ending;
    for (const Eerad3File& file : files) {
        by_ending[eerad3_ending(file.name)].push_back(&file);
    }
    std::vector<CoefficientTable> tables;
    for (const auto& [ending, group] : by_ending) {
        const auto histogram = eerad3_histogram(ending);
        if (!histogram) {
            throw InputError(fmt::format("{}: not the name of a histogram of EERAD3", group.front()->name));
        }
        tables.push_back(eerad3_table(group, *histogram, notices));
    }
    return tables;
}

}  // namespace ewjets
