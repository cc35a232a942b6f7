#include "io/data/measurement.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "ewjets/error.hpp"
#include "io/text/text_file.hpp"
#include "support/program.hpp"

namespace ewjets {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

// One invented measurement in every format: T from 0.8 to 1 in three bins, with errors that add up to 0.05 and 0.5.
const std::string thrust_yoda1 = R"(BEGIN YODA_SCATTER2D_V2 /REF/TEST/d01-x01-y01
Title: "Thrust: a test"
XLabel: $T$
SQRT(S): 91.2
Type: Scatter2D
---
# xval xerr- xerr+ yval yerr- yerr+
0.85 0.05 0.05 1.5 0.05 0.05
0.925 0.025 0.025 4.0 0.5 0.5
0.975 0.025 0.025 13.0 1 1
END YODA_SCATTER2D_V2
)";

const std::string thrust_old_yoda = R"(# BEGIN YODA_SCATTER2D /REF/TEST/d01-x01-y01
XLabel=THRUST
Energy=91.2
0.975 0.025 0.025 13.0 1 1
0.925 0.025 0.025 4.0 0.5 0.5
0.85 0.05 0.05 1.5 0.05 0.05
# END YODA_SCATTER2D
)";

const std::string thrust_yoda2 = R"(BEGIN YODA_ESTIMATE1D_V3 /REF/TEST/d01-x01-y01
XLabel: T
SQRT(S): 91.2
---
Edges(A1): [8.0e-01, 9.0e-01, 9.5e-01, 1.0e+00]
ErrorLabels: ["stat", "sys,detector"]
# value errDn(1) errUp(1) errDn(2) errUp(2)
nan --- --- --- ---
1.5 -0.03 0.03 0.04 -0.04
4.0 -0.3 0.3 -0.4 0.4
13.0 -1 1 --- ---
nan --- --- --- ---
END YODA_ESTIMATE1D_V3
)";

const std::string thrust_yaml = R"(independent_variables:
- header: {name: THRUST}
  values: [{low: 0.8, high: 0.9}, {low: 0.9, high: 0.95}, {low: 0.95, high: 1}]
dependent_variables:
- header: {name: (1/SIG)*D(SIG)/DTHRUST}
  qualifiers: [{name: SQRT(S), units: GeV, value: 91.2}]
  values:
  - {value: 1.5, errors: [{symerror: 2%, label: stat}, {asymerror: {plus: 0.04, minus: -0.04}}]}
  - {value: 4.0, errors: [{symerror: 0.3}, {symerror: 0.4}]}
  - {value: 13}
)";

const std::string thrust_csv = R"(#: name: Table 1
#: description: Thrust, by René
#: SQRT(S) [GeV],,,91.2
THRUST,THRUST LOW,THRUST HIGH,(1/SIG)*D(SIG)/DTHRUST,stat +,stat -,sys +,sys -
0.85,0.8,0.9,1.5,2%,-2%,0.04,-0.04
0.925,0.9,0.95,4.0,0.3,-0.3,0.4,-0.4
0.975,0.95,1,13,1,-1,0,0
)";

const std::string thrust_spreadsheet =
    "Mesure de Ren\xE9;;;;;;;\r\n\r\n#: SQRT(S) [GeV];;;91,2;;;;\r\n"
    " thrust ;thrust low;thrust high;value;Stat +;Stat -;sys +;sys -\r\n;;;;;;;\r\n"
    "0,85;0,8;0,9;1,5;3d-2;-3D-2;0,04;-0,04\r\n0,925;0,9;0,95; 4 ;0,3;-0,3;0,4;-0,4\r\n0,975;0,95;1;13;1;-1;0;0\r\n";

std::vector<Measurement> measured(const std::string& bytes, const DataChoice& choice = {}) {
    return measurements_in(parse_data_tables(decode_text(bytes, "data"), "data"), "data", choice);
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string as_utf16(const std::string& ascii) {
    std::string bytes = "\xFF\xFE";
    for (const char c : ascii) {
        bytes += {c, '\0'};
    }
    return bytes;
}

void expect_the_thrust_measurement(const std::string& bytes) {
    SCOPED_TRACE(bytes);
    const Measurement thrust = measured(bytes).at(0);
    EXPECT_EQ(thrust.spelling.observable, Observable::one_minus_thrust);
    EXPECT_EQ(thrust.spelling.axis, Axis::one_minus);
    EXPECT_EQ(thrust.sqrt_s.value_or(EnergyRange{}).lo, 91.2);
    EXPECT_THAT(thrust.notices, ElementsAre(HasSubstr("dropped the bin T from 0.95 to 1")));
    ASSERT_EQ(thrust.bins.size(), 2U);
    EXPECT_THAT((std::vector{thrust.bins[0].lo, thrust.bins[0].hi, thrust.bins[1].hi}), ElementsAre(0.05, 0.1, 0.2));
    EXPECT_EQ(thrust.bins[0].point.value, 4.0);
    EXPECT_NEAR(thrust.bins[0].point.error_up, 0.5, 1e-12);
    EXPECT_NEAR(thrust.bins[1].point.error_down, 0.05, 1e-12);
}

TEST(Measurement, EveryFormatGivesTheSameBins) {
    for (const std::string& text : {thrust_yoda1, thrust_old_yoda, thrust_yoda2, thrust_yaml, thrust_csv}) {
        expect_the_thrust_measurement(text);
    }
}

TEST(Measurement, FilesAsPeopleSaveThemGiveTheSameBins) {
    for (const std::string& text :
         {thrust_yoda1, thrust_old_yoda, thrust_yoda2, thrust_yaml, replaced(thrust_csv, "é", "e")}) {
        expect_the_thrust_measurement("\xEF\xBB\xBF" + replaced(text, "\n", "  \r\n\r\n"));
        expect_the_thrust_measurement(as_utf16(text));
        expect_the_thrust_measurement(replaced(text, "1.5", "15d-1"));
        expect_the_thrust_measurement("Thrust at the Z pole\n" + text);
    }
    expect_the_thrust_measurement(thrust_spreadsheet);
    expect_the_thrust_measurement(replaced(thrust_csv, ",", "\t"));
}

std::string one_bin_csv(const std::string& x, double lo, double hi, const std::string& y = "value") {
    return x + " LOW," + x + " HIGH," + y + ",e +,e -\n" + std::to_string(lo) + "," + std::to_string(hi) + ",2,1,-1\n";
}

TEST(Measurement, SpellingsBecomeOurObservables) {
    struct Case {
        std::string csv;
        Observable observable;
        double lo;
        double hi;
    };
    using enum Observable;
    for (const Case& one :
         std::vector<Case>{{one_bin_csv("1-THRUST", 0.1, 0.2), one_minus_thrust, 0.1, 0.2},
                           {one_bin_csv("THRUST", 0.1, 0.2), one_minus_thrust, 0.1, 0.2},  // no thrust lies below 1/2
                           {one_bin_csv("$\\rho$", 0.1, 0.2), heavy_jet_mass, 0.1, 0.2},
                           {one_bin_csv("M_H", 0.1, 0.2), heavy_jet_mass, 0.01, 0.04},
                           {one_bin_csv("BW", 0.1, 0.2), wide_broadening, 0.1, 0.2},
                           {one_bin_csv("$B_\\mathrm{T}$", 0.1, 0.2), total_broadening, 0.1, 0.2},
                           {one_bin_csv("C-PARAM", 0.1, 0.2), c_parameter, 0.1, 0.2},
                           {one_bin_csv("Y23", 0.1, 0.2), y23, 0.1, 0.2},
                           {one_bin_csv("-LN(Y23)", 2, 3), y23, std::exp(-3), std::exp(-2)},
                           {one_bin_csv("LN(YCUT)", -3, -2, "R3"), r3, std::exp(-3), std::exp(-3)},
                           {one_bin_csv("LOG10(YCUT)", -3, -2, "3-JET FRACTION"), r3, 1e-3, 1e-3},
                           {one_bin_csv("N", 2.5, 3.5, "<M_H^n>"), heavy_jet_mass, 1.5, 1.5}}) {
        SCOPED_TRACE(one.csv);
        const Measurement measurement = measured(one.csv).at(0);
        EXPECT_EQ(measurement.spelling.observable, one.observable);
        EXPECT_NEAR(measurement.bins.at(0).lo, one.lo, 1e-9);
        EXPECT_NEAR(measurement.bins.at(0).hi, one.hi, 1e-9);
    }
}

TEST(Measurement, PercentagesBecomeFractions) {
    EXPECT_DOUBLE_EQ(measured(one_bin_csv("YCUT", 0.1, 0.1, "R3 [PCT]")).at(0).bins.at(0).point.value, 0.02);
}

std::string bare_scatter(const std::string& path, const std::string& row) {
    return "BEGIN YODA_SCATTER2D_V2 " + path + "\n---\n" + row + "\nEND YODA_SCATTER2D_V2\n";
}

TEST(Measurement, RivetPathsNameObservableAndEnergy) {
    const std::string file = bare_scatter("/REF/ALEPH_2004_S5765862/d54-x01-y01", "0.85 0.05 0.05 1 1 1") +
                             bare_scatter("/REF/ALEPH_2004_I636645/d57-x01-y01", "0.25 0.05 0.05 1 1 1") +
                             bare_scatter("/REF/ALEPH_2004_I636645/d94-x01-y01", "0.25 0.05 0.05 1 1 1");
    EXPECT_EQ(measured(file).size(), 2U);
    EXPECT_EQ(measured(file, {.sqrt_s = 91.15}).at(0).bins.at(0).lo, 0.1);
    EXPECT_EQ(measured(file, {.sqrt_s = 172}).at(0).bins.at(0).lo, 0.2);
    EXPECT_THAT(measured(file, {.path = "d57", .sqrt_s = 500}).at(0).notices, Contains(HasSubstr("is for 172 GeV")));
    EXPECT_THAT([&] { return measured(file, {.sqrt_s = 500}); },
                ThrowsMessage<InputError>(HasSubstr("91.2 GeV, 172 GeV")));
}

TEST(Measurement, TheUserNamesWhatTheHeadersDoNot) {
    const std::string file = bare_scatter("/MINE/h", "2.5 0.5 0.5 1 1 1");
    EXPECT_THAT([&] { return measured(file); }, ThrowsMessage<InputError>(HasSubstr("which observable")));
    EXPECT_THAT([&] { return measured(file, {.observable = Observable::y23}); },
                ThrowsMessage<InputError>(HasSubstr("outside the physical range")));
    EXPECT_NEAR(measured(file, {.observable = Observable::y23, .axis = Axis::minus_ln}).at(0).bins.at(0).hi,
                std::exp(-2), 1e-9);
}

TEST(Measurement, DamageIsRefusedWithPlaceAndCause) {
    for (const auto& damage : std::vector<std::pair<std::string, std::string>>{
             {"", "data: the file is empty"},
             {"Dear colleague", "data: no table found"},
             {replaced(thrust_yoda1, "END YODA_SCATTER2D_V2", ""), "data:1: '/REF/TEST/d01-x01-y01' has no END"},
             {replaced(thrust_yoda1, "4.0", "four"), "data:9: 'four' is not a number"},
             {replaced(thrust_yoda1, " 4.0", ""), "data:9: expected 6 columns, found 5"},
             {replaced(thrust_yoda1, "0.85 0.05 0.05", "0.85 0.05 0.07"), "overlap"},
             {replaced(thrust_yoda2, "13.0 -1 1 --- ---\n", ""), "need 5 rows"},
             {replaced(thrust_yaml, "  - {value: 13}\n", ""), "2 values for 3 bins"},
             {replaced(thrust_yaml, "{value: 13}", "{value: 13"), "not valid YAML"},
             {replaced(thrust_yaml, "DTHRUST}", "DTHRUST, units: PB}"), "not normalised"},
             {"dependent_variables: " + std::string(100'000, '['), "nest"},
             {replaced(thrust_csv, "4.0", "4.0.0"), "data:6: '4.0.0' is not a number"},
             {replaced(thrust_csv, "sys -", "remark"), "pair of errors"}}) {
        EXPECT_THAT([&] { return measured(damage.first); }, ThrowsMessage<InputError>(HasSubstr(damage.second)));
    }
}

TEST(Measurement, ADamagedTableIsRefusedOnlyIfItIsWanted) {
    const std::string file = thrust_yoda1 + bare_scatter("/REF/OPAL_2004_S6132243/d03-x01-y01", "0 0 0.02 0.003 0.003");
    EXPECT_EQ(measured(file, {.observable = Observable::one_minus_thrust}).size(), 1U);
    EXPECT_THAT([&] { return measured(file); }, ThrowsMessage<InputError>(HasSubstr("data:14: expected 6 columns")));
}

TEST(Measurement, ASubmissionFolderGivesBinsForACard) {
    const testing::Workspace folder;
    folder.write("submission.yaml", "comment: a test\n---\nname: Table 1\ndata_file: data1.yaml\n");
    folder.write("data1.yaml", thrust_yaml);
    const DataBins bins = bins_from_data(folder.path(), {.path = "table 1"});
    EXPECT_EQ(bins.histogram.observable, Observable::one_minus_thrust);
    EXPECT_THAT(bins.histogram.edges, ElementsAre(0.05, 0.1, 0.2));
    EXPECT_THAT(bins.notices, Contains(HasSubstr("two-jet limit")));
}

}  // namespace
}  // namespace ewjets
