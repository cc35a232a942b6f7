#include <gtest/gtest.h>

#include <string>

#include "scalar_integrals/arguments.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

Number complex_cell(const Row& row, const std::string& name) {
    return {row.number(name + "_re"), row.number(name + "_im")};
}

void expect_table(const std::string& name, std::size_t propagators) {
    for (const Row& row : reference_table(name)) {
        Arguments arguments{.masses = {}, .mu2 = row.number("mu2")};
        for (std::size_t i = 0; i < propagators; ++i) {
            arguments.masses.push_back(loops::Mass<double>::finite(complex_cell(row, "m" + std::to_string(i))));
            for (std::size_t j = 0; j < i; ++j) {
                arguments.set(i, j, row.number("p" + std::to_string(i) + std::to_string(j)));
            }
        }
        const Laurent<Number> expected{complex_cell(row, "pole2"), complex_cell(row, "pole1"),
                                       complex_cell(row, "finite")};
        const double tolerance = 1e-11;  // the tables have 13 digits
        EXPECT_LT(distance(arguments.integral<loops::Quad>(), expected), tolerance) << arguments;
        for (std::size_t first = 0; first < propagators; ++first) {
            for (const bool backwards : {false, true}) {
                const Arguments renumbered = arguments.renumbered(first, backwards);
                EXPECT_LT(distance(renumbered.integral<double>(), expected), tolerance) << renumbered;
            }
        }
    }
}

TEST(ScalarIntegrals, TrianglesAgreeWithCollierInEveryNumbering) { expect_table("points/scalar-c0.csv", 3); }

TEST(ScalarIntegrals, BoxesAgreeWithCollierInEveryNumbering) { expect_table("points/scalar-d0.csv", 4); }

}  // namespace
}  // namespace ewjets::testing
