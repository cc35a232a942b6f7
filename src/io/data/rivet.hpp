#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/data/data_table.hpp"
#include "io/data/spelling.hpp"

/// The tables of Rivet's ALEPH and OPAL event-shape analyses, whose files name neither observable nor energy.
/// ALEPH, Eur. Phys. J. C35 (2004) 457; OPAL, Eur. Phys. J. C40 (2005) 287.
namespace ewjets {

struct RivetTable {
    std::string analysis;  ///< as Rivet 3 names it
    std::string alias;     ///< as Rivet 4 and HEPData name it
    std::string table;     ///< such as "d54-x01-y01"
    Spelling spelling;
    double sqrt_s = 0;
    std::vector<double> edges{};  ///< in x; left out for the two- and four-jet rates
};

[[nodiscard]] std::vector<RivetTable> rivet_tables();

/// The table at a path such as "/REF/ALEPH_2004_S5765862/d54-x01-y01", with or without "/REF".
[[nodiscard]] const RivetTable* find_rivet_table(const std::vector<RivetTable>& tables, std::string_view path);

}  // namespace ewjets
