#include <gmock/gmock.h>

#include <cmath>

#include "ewjets/error.hpp"
#include "formats/toy_prediction.hpp"
#include "io/nnlo/eerad3.hpp"
#include "io/text/text_file.hpp"

namespace ewjets {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

NnloCoefficients from_csv(const std::string& bytes) {
    return match_coefficients(testing::toy_prediction().histograms,
                              parse_coefficient_csv(decode_text(bytes, "c.csv"), "c.csv"));
}

std::vector<CoefficientTable> from_eerad3(const std::vector<Eerad3File>& files) {
    std::vector<std::string> notices;
    return parse_eerad3(files, notices);
}

const std::string coefficient_csv =
    "observable,lo,hi,C,C_err\none_minus_thrust,0.05,0.075,100,3\none_minus_thrust,0.075,0.1,50.5,4\n"
    "one_minus_thrust,0.1,0.15,20,1\none_minus_thrust,0.15,0.2,10,1\n";

TEST(NnloTable, FinerBinsAreSummedHoweverTheFileWasSaved) {
    const std::string spreadsheet =
        "Coefficients de Ren\xE9\r\n\r\nObservable;LO;Hi;c;C err\r\nOne_Minus_Thrust;0,15;0,2;1d1;1\r\n;;;;\r\n"
        "one_minus_thrust;0,05;0,075;100;3\r\n one_minus_thrust "
        ";0,075;0,1;50,5;4\r\none_minus_thrust;0,1;0,15;20;1\r\n";
    for (const std::string& file : {coefficient_csv, spreadsheet}) {
        const NnloCoefficients found = from_csv(file);
        EXPECT_EQ(found.by_histogram.at(0).at(0).value, 150.5);
        EXPECT_EQ(found.by_histogram.at(0).at(0).error, 5);
        EXPECT_EQ(found.by_histogram.at(0).at(2).value, 10);
        EXPECT_THAT(found.notices, Contains(HasSubstr("no C was given for 'r3'")));
    }
}

TEST(NnloTable, BinsThatDoNotMatchAreRefusedByName) {
    EXPECT_THAT(
        [] { return from_csv("observable,lo,hi,C\none_minus_thrust,0.05,0.1,1\none_minus_thrust,0.1,0.2,1\n"); },
        ThrowsMessage<InputError>(HasSubstr("'one_minus_thrust': [0.1, 0.15], [0.15, 0.2]")));
    EXPECT_THAT([] { return from_csv("observable,lo,hi,C\nr3,0.02,0.02,1\n"); },
                ThrowsMessage<InputError>(HasSubstr("'r3': 0.01")));
    EXPECT_THAT([] { return from_csv(coefficient_csv + "one_minus_thrust,0.1,0.15,20,1\n"); },
                ThrowsMessage<InputError>(HasSubstr("overlap")));
    EXPECT_THAT([] { return from_csv("observable,lo,hi,C\ny23,0.1,0.2,1\n"); },
                ThrowsMessage<InputError>(HasSubstr("no histogram")));
}

const std::string eerad3_rows = "  0.025000  0.4000E+04  0.1E+02\n  0.075000  0.2000E+04  0.2E+02\n";

TEST(Eerad3, DensitiesAreIntegratedOverTheirBins) {
    const CoefficientBin plain = from_eerad3({{"run.histC.T2a", eerad3_rows}}).at(0).bins.at(1);
    EXPECT_NEAR(plain.lo, 0.05, 1e-12);
    EXPECT_NEAR(plain.c.value, 100, 1e-9);
    EXPECT_NEAR(from_eerad3({{"run.histC.T1a", eerad3_rows}}).at(0).bins.at(1).c.value, 100 / 0.075, 1e-9);

    const std::string logarithmic = "1.0 7 1\n1.4 9 1\n";
    const CoefficientBin y23 = from_eerad3({{"run.histC.Y3c", logarithmic}}).at(0).bins.at(1);
    EXPECT_NEAR(y23.lo, std::exp(-1.6), 1e-9);
    EXPECT_NEAR(y23.c.value, 3.6, 1e-9);
    const CoefficientBin rate = from_eerad3({{"run.histC.S3c", logarithmic}}).at(0).bins.at(1);
    EXPECT_NEAR(rate.lo, std::exp(-1.2), 1e-9);
    EXPECT_EQ(rate.c.value, 9);
}

TEST(Eerad3, AllSixColourStructuresAreNeeded) {
    std::vector<Eerad3File> files;
    for (const char structure : std::string("123456")) {
        if (!files.empty()) {
            EXPECT_THAT([&] { return from_eerad3(files); }, ThrowsMessage<InputError>(HasSubstr("colour structures")));
        }
        files.push_back({std::string("E00.y1d6.iZ") + structure + ".C2b", eerad3_rows});
    }
    const CoefficientTable sum = from_eerad3(files).at(0);
    EXPECT_EQ(sum.observable, Observable::c_parameter);
    EXPECT_NEAR(sum.bins.at(1).c.value, 600, 1e-9);
    EXPECT_NEAR(sum.bins.at(1).c.error, std::sqrt(6.0), 1e-9);
}

TEST(Eerad3, OtherOrdersAndDamageAreRefused) {
    EXPECT_THAT(
        [] {
            return from_eerad3({{"run.histB.T2a", eerad3_rows}});
        },
        ThrowsMessage<InputError>(HasSubstr("does not hold C")));
    EXPECT_THAT(
        [] {
            return from_eerad3({{"run.histC.T2a", eerad3_rows + "0.125 1\n"}});
        },
        ThrowsMessage<InputError>(HasSubstr("T2a:3: expected 3 columns")));
    EXPECT_THAT(
        [] {
            return from_eerad3({{"run.histC.T2a", eerad3_rows + "0.175 1 1\n"}});
        },
        ThrowsMessage<InputError>(HasSubstr("evenly")));
}

}  // namespace
}  // namespace ewjets
