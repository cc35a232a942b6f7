#include "amplitudes/point_amplitudes.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

AmplitudeRow amplitude_row(const Row& row, std::size_t leg_count) {
    AmplitudeRow input{row.text("flavour"), std::stoi(row.text("electron")), std::stoi(row.text("quark")), {}};
    for (std::size_t leg = 3; leg < 3 + leg_count; ++leg) {
        const std::string n = std::to_string(leg);
        input.momenta.push_back(
            {row.number("e" + n), row.number("px" + n), row.number("py" + n), row.number("pz" + n)});
    }
    return input;
}

AmplitudeRow first_row_of(const std::string& process) {
    return amplitude_row(reference_table("points/" + process + ".csv").front(),
                         find_amplitude_process(process).leg_count);
}

class RecolaTable : public ::testing::TestWithParam<std::string> {};

TEST_P(RecolaTable, AgreesInEveryRow) {
    const AmplitudeProcess process = find_amplitude_process(GetParam());
    const std::vector<Row> table = reference_table("points/" + process.name + ".csv");
    std::vector<AmplitudeRow> rows;
    rows.reserve(table.size());
    for (const Row& row : table) {
        rows.push_back(amplitude_row(row, process.leg_count));
    }
    const auto values = evaluate_amplitudes(process.name, {}, rows);
    for (std::size_t i = 0; i < table.size(); ++i) {
        EXPECT_NEAR(values[i][0] / table[i].number("tree"), 1.0, 1e-8) << "row " << i + 1;
        const double tolerance = table[i].text("kind") == "generic" ? 1e-6 : 1e-2;
        for (std::size_t column = 1; column < process.columns.size(); ++column) {
            EXPECT_NEAR(values[i][column], table[i].number(process.columns[column]), tolerance)
                << process.columns[column] << " in row " << i + 1;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Amplitudes, RecolaTable,
                         ::testing::Values("ew-qq", "ew-qqg", "qcd-qqa", "qcd-qqg", "tree-qqga", "tree-qqgg",
                                           "tree-qqqq", "tree-qqpp", "tree-qqqq-interference"),
                         [](const auto& instance) {
                             std::string name = instance.param;
                             std::replace(name.begin(), name.end(), '-', '_');
                             return name;
                         });

TEST(PointAmplitudes, RepairsMomentaRoundedToEightDigits) {
    const AmplitudeRow exact = first_row_of("qcd-qqa");
    AmplitudeRow rounded = exact;
    const auto round = [](double x) { return std::round(x * 1e6) / 1e6; };
    for (Momentum<double>& p : rounded.momenta) {
        p = {round(p.e), round(p.x), round(p.y), round(p.z)};
    }
    const auto values = evaluate_amplitudes("qcd-qqa", {}, {exact, rounded});
    EXPECT_NEAR(values[1][0] / values[0][0], 1.0, 1e-5);
    EXPECT_NEAR(values[1][3], values[0][3], 1e-4);
}

TEST(PointAmplitudes, SumsLoopsOverHelicitiesWithTheirTreesAsWeights) {
    const std::vector<Row> table = reference_table("points/qcd-qqg.csv");
    AmplitudeRow row = amplitude_row(table[0], 3);
    row.quark = 0;
    const auto values = evaluate_amplitudes("qcd-qqg", {}, {row}).front();
    const auto loop = [&](std::size_t i) { return table[i].number("tree") * table[i].number("finite"); };
    EXPECT_NEAR(values[0], table[0].number("tree") + table[1].number("tree"), 1e-8);
    EXPECT_NEAR(values[0] * values[3], loop(0) + loop(1), 1e-6);
}

TEST(PointAmplitudes, NamesTheRowAndTheCauseOfBadInput) {
    const AmplitudeRow good = first_row_of("qcd-qqg");
    const auto expect_refusal = [&](const std::function<void(AmplitudeRow&)>& spoil, const std::string& cause) {
        AmplitudeRow bad = good;
        spoil(bad);
        EXPECT_THAT(
            [&] {
                return evaluate_amplitudes("qcd-qqg", {}, {good, bad});
            },
            ::testing::ThrowsMessage<AmplitudeRowError>(::testing::HasSubstr("row 2: " + cause)));
    };
    expect_refusal([](AmplitudeRow& row) { row.flavour = "t"; }, "the flavour is 't'");
    expect_refusal([](AmplitudeRow& row) { row.flavour = ""; }, "the flavour is ''");
    expect_refusal([](AmplitudeRow& row) { row.electron = 0; }, "the electron's helicity is 0");
    expect_refusal([](AmplitudeRow& row) { row.quark = 2; }, "the quark's helicity is 2");
    expect_refusal([](AmplitudeRow& row) { row.momenta.pop_back(); }, "qcd-qqg has 3 final-state momenta");
    expect_refusal([](AmplitudeRow& row) { row.momenta[1].x = std::nan(""); }, "the momentum of leg 4 is not finite");
    expect_refusal([](AmplitudeRow& row) { row.momenta[2].e *= -1; }, "the energy of leg 5");
    expect_refusal([](AmplitudeRow& row) { row.momenta[0].e *= 1.01; }, "leg 3 is not massless");
    expect_refusal([](AmplitudeRow& row) { row.momenta[0].x *= -1; }, "momentum is not conserved");
    expect_refusal(
        [](AmplitudeRow& row) {
            row.momenta = {{5, 3, 4, 0}, {10, -6, -8, 0}, {5, 3, 4, 0}};
        },
        "legs 3 and 5 are collinear");
    EXPECT_THAT([] { return find_amplitude_process("tree-qgga"); },
                ::testing::ThrowsMessage<InputError>(::testing::HasSubstr("did you mean 'tree-qqga'")));
}

}  // namespace
}  // namespace ewjets::testing
