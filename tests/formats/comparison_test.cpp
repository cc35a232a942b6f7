#include "io/data/comparison.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "ewjets/error.hpp"
#include "formats/toy_prediction.hpp"
#include "io/export/writers.hpp"

namespace ewjets {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Comparisons compared_with(const std::string& data, const ComparisonOptions& options = {}) {
    return compare(testing::toy_prediction(), measurements_in(parse_data_tables(data, "data"), "data", {}), options);
}

const std::string thrust_data =
    "T LOW,T HIGH,value,e +,e -\n0.7,0.8,0.5,0.1,-0.1\n0.8,0.9,1.67,0.3,-0.2\n0.9,0.95,4,0.1,-0.5\n";

TEST(Comparison, BinsAreSummedAndTurnedIntoDensitiesInThePublishedVariable) {
    const Comparisons found = compared_with(thrust_data);
    const std::vector<ComparedBin>& bins = found.tables.at(0).bins;
    ASSERT_EQ(bins.size(), 2U);
    EXPECT_NEAR(bins[0].qcd.value, (0.06 + 0.08) / 0.1, 1e-12);
    EXPECT_NEAR(bins[0].full.error, 0.01, 1e-12);
    EXPECT_NEAR(bins[1].full.value, 4.2, 1e-12);
    EXPECT_NEAR(bins[1].full.max, 4.6, 1e-12);
    EXPECT_THAT(found.notices, Contains(HasSubstr("match T from 0.7 to 0.8")));
}

TEST(Comparison, ChiSquaredTakesTheErrorOnThePredictionsSide) {
    const double lower_bin = 0.2 * 0.2 / (0.2 * 0.2 + 0.01 * 0.01);
    const double upper_bin = 0.2 * 0.2 / (0.1 * 0.1 + 0.04 * 0.04);
    EXPECT_NEAR(compared_with(thrust_data).tables.at(0).chi_squared(&ComparedBin::full), lower_bin + upper_bin, 1e-10);
    EXPECT_NEAR(compared_with(thrust_data, {.x_max = 0.9}).tables.at(0).chi_squared(&ComparedBin::full), lower_bin,
                1e-10);
}

TEST(Comparison, ALogarithmicAxisHasItsOwnWidthButARateHasNone) {
    const std::string logarithmic = "-ln(1-T) LOW,-ln(1-T) HIGH,value,e +,e -\n2.302585,2.995732,1,1,-1\n";
    EXPECT_NEAR(compared_with(logarithmic).tables.at(0).bins.at(0).qcd.value, 0.2 / std::log(2.0), 1e-6);
    const std::string rate = "log10(ycut) LOW,log10(ycut) HIGH,R3,e +,e -\n-2,-1.8,1,1,-1\n";
    EXPECT_EQ(compared_with(rate).tables.at(0).bins.at(0).qcd.value, 0.3);
}

TEST(Comparison, TheTextWarnsOfHadronisationAndOfCountingRadiationTwice) {
    const std::string text = comparison_text(compared_with(thrust_data).tables);
    EXPECT_THAT(text, HasSubstr("chi-squared = 4.45 for 2 bins (NLO QCD + EW)"));
    EXPECT_THAT(text, HasSubstr("parton-level, fixed-order"));
    EXPECT_THAT(text, HasSubstr("already corrected for initial-state radiation"));
}

TEST(Comparison, DataWithoutAMatchAreRefused) {
    EXPECT_THAT([] { return compared_with("C LOW,C HIGH,value\n0.1,0.2,1\n"); },
                ThrowsMessage<InputError>(HasSubstr("'C parameter'")));
    EXPECT_THAT([] { return compared_with("T LOW,T HIGH,value\n0.81,0.9,1\n"); },
                ThrowsMessage<InputError>(HasSubstr("T from 0.81 to 0.9")));
}

TEST(RivetOverlay, HasThePathsBinsAndSpellingOfTheReference) {
    Prediction prediction = testing::toy_prediction();
    prediction.histograms = {testing::toy_histogram({.edges = {0.1, 0.11}}, "one_minus_thrust", {0.02})};
    for (const YodaVersion version : {YodaVersion::one, YodaVersion::two}) {
        const DataTable table = parse_yoda(rivet_overlay(prediction, "qcd", version).text, "overlay").at(0);
        EXPECT_EQ(table.path, "/ALEPH_2004_S5765862/d54-x01-y01");
        ASSERT_EQ(table.points.size(), 1U);
        EXPECT_NEAR(table.points[0].x, 0.895, 1e-9);
        EXPECT_NEAR(table.points[0].value, 2, 1e-9);
    }
}

}  // namespace
}  // namespace ewjets
