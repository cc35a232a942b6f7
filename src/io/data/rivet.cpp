#include "io/data/rivet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "io/text/words.hpp"

namespace ewjets {
namespace {

using RivetEdges = std::vector<double>;

RivetEdges even_edges(double first, double last, double width) {
    RivetEdges edges(static_cast<std::size_t>(std::lround((last - first) / width)) + 1);
    for (std::size_t i = 0; i < edges.size(); ++i) {
        edges[i] = first + static_cast<double>(i) * width;
    }
    return edges;
}

// The two experiments share these.
RivetEdges lep_c_edges() { return {0, 0.05, 0.08, 0.11, 0.14, 0.18, 0.22, 0.3, 0.4, 0.5, 0.6, 0.75, 1}; }
RivetEdges lep_wide_edges() { return {0, 0.02, 0.03, 0.04, 0.05, 0.065, 0.08, 0.1, 0.15, 0.2, 0.25, 0.3}; }
RivetEdges lep_total_edges(double last) {
    return {0, 0.03, 0.04, 0.05, 0.06, 0.075, 0.09, 0.11, 0.13, 0.16, 0.2, 0.25, 0.3, last};
}

void add_aleph_tables(std::vector<RivetTable>& tables) {
    using enum Observable;
    constexpr std::array energies{91.2, 133.0, 161.0, 172.0, 183.0, 189.0, 200.0, 206.0};
    constexpr std::array y23_last{10.8, 9.6, 10.4, 9.6, 10.4, 11.2, 11.2, 12.0};
    constexpr std::array r3_first{-10.0, -4.1, -4.1, -4.5, -5.1, -4.7, -4.5, -5.1};
    constexpr std::array r3_last{-1.2, -0.5, -0.5, -0.5, -0.5, -0.5, -0.7, -0.5};
    const RivetEdges thrust_edges{0, 0.02, 0.04, 0.06, 0.08, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4};
    for (std::size_t i = 0; i < energies.size(); ++i) {
        const auto add = [&](std::size_t first_table, Spelling spelling, RivetEdges edges) {
            tables.push_back({"ALEPH_2004_S5765862", "ALEPH_2004_I636645", fmt::format("d{}-x01-y01", first_table + i),
                              spelling, energies[i], std::move(edges)});
        };
        const bool pole = i == 0;
        const Axis rate_axis = pole ? Axis::ln : Axis::log10;
        add(54, {one_minus_thrust, pole ? Axis::one_minus : Axis::plain},
            pole ? even_edges(0.58, 1, 0.01) : thrust_edges);
        add(62, {heavy_jet_mass}, pole ? even_edges(0, 0.39, 0.01) : thrust_edges);
        add(70, {total_broadening}, pole ? even_edges(0, 0.4, 0.01) : lep_total_edges(0.4));
        add(78, {wide_broadening}, pole ? even_edges(0, 0.31, 0.01) : lep_wide_edges());
        add(86, {c_parameter}, pole ? even_edges(0, 1, 0.02) : lep_c_edges());
        add(157, {y23, Axis::minus_ln}, pole ? even_edges(1, y23_last[i], 0.2) : even_edges(0.8, y23_last[i], 0.8));
        add(195, {r2, rate_axis}, {});
        add(203, {r3, rate_axis}, even_edges(r3_first[i], r3_last[i], 0.2));
        add(211, {r4, rate_axis}, {});
    }
}

void add_opal_tables(std::vector<RivetTable>& tables) {
    using enum Observable;
    constexpr std::array energies{91.2, 133.0, 177.0, 197.0};  // the last two are means over 161-183 and 189-209 GeV
    for (std::size_t i = 0; i < energies.size(); ++i) {
        const auto add_one = [&](int table, Spelling spelling, RivetEdges edges) {
            tables.push_back({"OPAL_2004_S6132243", "OPAL_2004_I669402", fmt::format("d{:02}-x01-y{:02}", table, i + 1),
                              spelling, energies[i], std::move(edges)});
        };
        const auto add = [&](int table, Spelling spelling, RivetEdges edges) {
            add_one(table, spelling, std::move(edges));
            spelling.axis = spelling.axis == Axis::sqrt ? Axis::sqrt_moments : Axis::moments;
            add_one(table + 14, spelling, even_edges(0.5, 5.5, 1));
        };
        add(1, {one_minus_thrust}, {0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.07, 0.09, 0.12, 0.15, 0.22, 0.3});
        add(2, {heavy_jet_mass, Axis::sqrt}, {0.06, 0.075, 0.09, 0.11, 0.14, 0.17, 0.2, 0.25, 0.3, 0.35, 0.45, 0.6});
        add(3, {c_parameter}, lep_c_edges());
        add(4, {total_broadening}, lep_total_edges(0.35));
        add(5, {wide_broadening}, lep_wide_edges());
        add(6, {y23}, {3e-4, 7.5e-4, 1.3e-3, 2.3e-3, 4e-3, 7e-3, 0.012, 0.0225, 0.04, 0.07, 0.13, 0.235, 0.33333});
    }
}

}  // namespace

std::vector<RivetTable> rivet_tables() {
    std::vector<RivetTable> tables;
    add_aleph_tables(tables);
    add_opal_tables(tables);
    return tables;
}

const RivetTable* find_rivet_table(const std::vector<RivetTable>& tables, std::string_view path) {
    const std::string lowered = lower_case(path);
    const auto found = std::ranges::find_if(tables, [&](const RivetTable& known) {
        const auto under = [&](const std::string& name) {
            return lowered.ends_with(lower_case(name) + "/" + known.table);
        };
        return lowered.ends_with(known.table) && (under(known.analysis) || under(known.alias));
    });
    return found == tables.end() ? nullptr : &*found;
}

}  // namespace ewjets
