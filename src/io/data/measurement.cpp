#include "io/data/measurement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ewjets/error.hpp"
#include "io/data/recognition.hpp"
#include "io/data/rivet.hpp"
#include "io/data/translation.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

struct Candidate {
    const DataTable* table;
    Recognised recognised;
    std::optional<EnergyRange> sqrt_s;
};

std::string listed_paths(const std::vector<std::string>& paths) {
    constexpr std::size_t shown = 6;
    std::string list;
    for (std::size_t i = 0; i < std::min(paths.size(), shown); ++i) {
        list += (i > 0 ? ", " : "") + in_quotes(paths[i]);
    }
    return paths.size() > shown ? fmt::format("{} and {} more", list, paths.size() - shown) : list;
}

std::vector<std::string> paths_of(const std::vector<Candidate>& candidates) {
    std::vector<std::string> paths;
    std::ranges::transform(candidates, std::back_inserter(paths), [](const Candidate& c) { return c.table->path; });
    return paths;
}

std::vector<Candidate> recognise_all(const std::vector<DataTable>& tables) {
    const std::vector<RivetTable> known = rivet_tables();
    std::vector<Candidate> candidates;
    for (const DataTable& table : tables) {
        if (const RivetTable* rivet = find_rivet_table(known, table.path)) {
            const Spelling& spelling = rivet->spelling;
            candidates.push_back({&table, {spelling.observable, spelling.axis}, {{rivet->sqrt_s, rivet->sqrt_s}}});
        } else {
            candidates.push_back({&table, recognise_spelling(table), recognise_energy(table)});
        }
    }
    return candidates;
}

/// `wanted` is one or more whole parts of the path, which slashes and hyphens divide: "d54", or "Table 3".
bool path_holds(std::string_view path, std::string_view wanted) {
    const std::string whole = "/" + lower_case(path) + "/";
    std::string part = lower_case(trim(wanted));
    part.insert(0, part.starts_with('/') ? "" : "/");
    return whole.find(part + "/") != std::string::npos || whole.find(part + "-") != std::string::npos;
}

void keep_path(std::vector<Candidate>& candidates, const std::string& path, const std::string& source) {
    const std::vector<std::string> paths = paths_of(candidates);
    const bool exact = std::ranges::count(paths, path) > 0;
    std::erase_if(candidates,
                  [&](const Candidate& c) { return exact ? c.table->path != path : !path_holds(c.table->path, path); });
    if (candidates.empty()) {
        throw InputError(fmt::format("{}: no table {}; the nearest is {}", source, in_quotes(path),
                                     in_quotes(nearest_name(path, paths))));
    }
}

void keep_energy(std::vector<Candidate>& candidates, double sqrt_s, const std::string& source) {
    std::set<std::pair<double, std::string>> others;
    std::erase_if(candidates, [&](const Candidate& c) {
        if (!c.sqrt_s || c.sqrt_s->holds(sqrt_s)) {
            return false;
        }
        others.emplace(c.sqrt_s->lo, c.sqrt_s->text());
        return true;
    });
    if (candidates.empty()) {
        std::vector<std::string> energies;
        std::ranges::transform(others, std::back_inserter(energies), [](const auto& other) { return other.second; });
        throw InputError(
            fmt::format("{}: no table at sqrt(s) = {:g} GeV; the file has {}. Name a table by its path to "
                        "use it all the same",
                        source, sqrt_s, fmt::join(energies, ", ")));
    }
}

/// Of several tables, keeps those whose headers name the chosen observable, or any of ours.
void keep_recognised(std::vector<Candidate>& candidates, const DataChoice& choice, const std::string& source) {
    const std::vector<std::string> paths = paths_of(candidates);
    std::erase_if(candidates, [&](const Candidate& c) {
        const Recognised& found = c.recognised;
        return !found.observable || found.observable != choice.observable.value_or(*found.observable);
    });
    if (candidates.empty()) {
        throw InputError(
            fmt::format("{}: the headers of no table name {}. Choose one by its path, and name its "
                        "observable and axis; the file has {}",
                        source, choice.observable ? "this observable" : "an observable of ours", listed_paths(paths)));
    }
    const auto other_axis = [&](const Candidate& c) { return c.recognised.axis != choice.axis; };
    if (choice.axis && !std::ranges::all_of(candidates, other_axis)) {
        std::erase_if(candidates, other_axis);
    }
}

}  // namespace

std::vector<Measurement> measurements_in(const std::vector<DataTable>& tables, const std::string& source,
                                         const DataChoice& choice) {
    std::vector<Candidate> candidates = recognise_all(tables);
    if (candidates.empty()) {
        throw InputError(fmt::format("{}: the file holds no table", source));
    }
    if (!choice.path.empty()) {
        keep_path(candidates, choice.path, source);
    }
    const bool named = !choice.path.empty() && candidates.size() == 1;
    if (candidates.size() > 1 &&
        std::ranges::any_of(candidates, [](auto& c) { return c.recognised.observable.has_value(); })) {
        keep_recognised(candidates, choice, source);
    }
    if (choice.sqrt_s && !named) {
        keep_energy(candidates, *choice.sqrt_s, source);
    }
    if (candidates.size() > 1) {
        keep_recognised(candidates, choice, source);
    }
    std::vector<Measurement> measurements;
    for (const Candidate& candidate : candidates) {
        Measurement& measurement =
            measurements.emplace_back(translate(*candidate.table, candidate.recognised, choice, source));
        measurement.sqrt_s = candidate.sqrt_s;
        if (choice.sqrt_s && !(candidate.sqrt_s && candidate.sqrt_s->holds(*choice.sqrt_s))) {
            measurement.notices.push_back(fmt::format(
                "{}: the table {}; it is used at {:g} GeV", measurement.path,
                candidate.sqrt_s ? "is for " + candidate.sqrt_s->text() : "names no energy", *choice.sqrt_s));
        }
    }
    return measurements;
}

std::vector<Measurement> read_measurements(const std::filesystem::path& file, const DataChoice& choice) {
    return measurements_in(read_data_tables(file), file.string(), choice);
}

DataBins bins_from_data(const std::filesystem::path& file, const DataChoice& choice) {
    std::vector<Measurement> found = read_measurements(file, choice);
    const auto is_moments = [](const Measurement& m) { return m.spelling.is_moments(); };
    if (!std::ranges::all_of(found, is_moments)) {
        std::erase_if(found, is_moments);
    }
    if (found.size() > 1) {
        std::vector<std::string> paths;
        std::ranges::transform(found, std::back_inserter(paths), &Measurement::path);
        throw InputError(
            fmt::format("{}: several tables fit; choose one by its path: {}", file.string(), listed_paths(paths)));
    }
    const Measurement& measurement = found.front();
    const Spelling& spelling = measurement.spelling;
    Histogram histogram{.observable = spelling.observable, .algorithm = spelling.algorithm};
    std::vector<double>& values = spelling.is_moments() ? histogram.moments
                                  : spelling.is_rate()  ? histogram.y_cuts
                                                        : histogram.edges;
    for (const MeasuredBin& bin : measurement.bins) {
        for (const double edge : {bin.lo, bin.hi}) {
            if (values.empty() || !same_edge(values.back(), edge)) {
                values.push_back(edge);
            }
        }
    }
    return {histogram, measurement.notices};
}

}  // namespace ewjets
