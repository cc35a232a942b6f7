#include <fmt/core.h>
#include <gmock/gmock.h>

#include <array>
#include <cmath>
#include <sstream>

#include "kinematics/momentum.hpp"
#include "numerics/constants.hpp"
#include "support/program.hpp"
#include "support/reference_table.hpp"

namespace ewjets {
namespace {

using ::testing::HasSubstr;
using Legs = std::vector<Momentum<double>>;

// The paper's inputs.
constexpr double alpha_gmu = 1 / 132.49395637;
constexpr double alpha_0 = 1 / 137.03599911;
constexpr double alpha_s = 0.1176;

/// The first point of a reference table, summed over helicities, with e = g_s = 1 and the loop times the tree.
struct ReferencePoint {
    Legs legs;  ///< electron, positron, then the table's order
    double sqrt_s = 0;
    std::array<double, 4> values{};  ///< in the order of rval
};

ReferencePoint first_point(const std::string& process, const std::string& flavour = "u") {
    const std::vector<testing::Row> rows = testing::reference_table("points/" + process + ".csv");
    ReferencePoint point{.legs = Legs(2)};
    const testing::Row* first = nullptr;
    for (const testing::Row& row : rows) {
        first = first == nullptr && row.text("flavour") == flavour ? &row : first;
        if (row.text("flavour") == flavour && row.text("px3") == first->text("px3")) {
            const auto loop = [&](const char* column) { return row.cells.contains(column) ? row.number(column) : 0; };
            const std::array factors{loop("pole2"), loop("pole1"), loop("finite"), 1.0};
            for (std::size_t i = 0; i < factors.size(); ++i) {
                point.values[i] += factors[i] * row.number("tree");
            }
        }
    }
    for (int leg = 3; first != nullptr && first->cells.contains(fmt::format("e{}", leg)); ++leg) {
        const auto part = [&](const char* name) { return first->number(fmt::format("{}{}", name, leg)); };
        point.sqrt_s += point.legs.emplace_back(Momentum<double>{part("e"), part("px"), part("py"), part("pz")}).e;
    }
    point.legs[0] = {point.sqrt_s / 2, 0, 0, point.sqrt_s / 2};
    point.legs[1] = {point.sqrt_s / 2, 0, 0, -point.sqrt_s / 2};
    return point;
}

class Blha : public ::testing::Test {
  protected:
    testing::Outcome run_client(const std::string& order, const Legs& legs, double mu,
                                const std::string& parameters = "") {
        std::string input = fmt::format("1 {} {}", mu, legs.size());
        for (const Momentum<double>& p : legs) {
            input += fmt::format(" {} {} {} {}", p.e, p.x, p.y, p.z);
        }
        folder.write("order.lh", order);
        folder.write("points", input);
        const auto client = testing::binary_directory() / "tests" / "blha_client";
        return folder.shell(fmt::format("'{}' order.lh contract.lh {} < points", client.string(), parameters));
    }

    std::array<double, 4> rval(const std::string& order, const Legs& legs, double mu,
                               const std::string& parameters = "") {
        const testing::Outcome outcome = run_client(order, legs, mu, parameters);
        std::array<double, 4> values{};
        double accuracy = 1;
        std::istringstream(outcome.out) >> values[0] >> values[1] >> values[2] >> values[3] >> accuracy;
        EXPECT_EQ(accuracy, 0) << outcome.err;
        return values;
    }

    /// The tolerances are those of the reference tables.
    void expect_loop(const std::string& process, const std::string& order, double born_coupling, double loop_coupling) {
        SCOPED_TRACE(process);
        const ReferencePoint point = first_point(process);
        const std::array<double, 4> values = rval(order, point.legs, point.sqrt_s);
        EXPECT_NEAR(values[3] / (square(4 * pi * alpha_gmu) * born_coupling * point.values[3] / 4), 1, 1e-8);
        for (std::size_t i = 0; i < 3; ++i) {
            EXPECT_NEAR(values[i] / values[3] / (loop_coupling / (2 * pi)), point.values[i] / point.values[3], 1e-6);
        }
    }

    testing::Workspace folder;
};

TEST_F(Blha, QcdLoopsAgreeWithTheReference) {
    expect_loop("qcd-qqg", "CorrectionType QCD\n11 -11 -> 2 -2 21", 4 * pi * alpha_s, alpha_s);
    expect_loop("qcd-qqa", "CorrectionType QCD\n11 -11 -> 2 -2 22", 4 * pi * alpha_0, alpha_s);
}

TEST_F(Blha, ElectroweakLoopsAgreeWithTheReference) {
    expect_loop("ew-qq", "CorrectionType EW\n11 -11 -> 2 -2", 1, alpha_0);
    expect_loop("ew-qqg", "CorrectionType EW\n11 -11 -> 2 -2 21", 4 * pi * alpha_s, alpha_0);
}

TEST_F(Blha, TreesCarryCouplingsAndSymmetryFactors) {
    const auto ratio = [&](const std::string& process, const std::string& flavour, const std::string& order) {
        const ReferencePoint point = first_point(process, flavour);
        return rval("AmplitudeType Tree\n" + order, point.legs, 1)[0] /
               (std::pow(4 * pi, 4) * square(alpha_gmu) * alpha_s * point.values[3] / 4);
    };
    EXPECT_NEAR(ratio("tree-qqga", "u", "11 -11 -> 2 -2 21 22") / alpha_0, 1, 1e-8);
    EXPECT_NEAR(ratio("tree-qqgg", "u", "11 -11 -> 2 -2 21 21") / alpha_s, 0.5, 1e-8);
    EXPECT_NEAR(ratio("tree-qqpp", "ud", "11 -11 -> 2 -2 1 -1") / alpha_s, 1, 1e-8);
    EXPECT_NEAR(ratio("tree-qqqq", "u", "11 -11 -> 2 -2 2 -2") / alpha_s, 0.25, 1e-8);
    EXPECT_NEAR(ratio("tree-qqqq-interference", "u", "CouplingPower QCD 1\n11 -11 -> 2 -2 2 -2") / alpha_0, 0.25, 1e-8);
}

TEST_F(Blha, FrameAndOrderOfLegsDoNotMatter) {
    const ReferencePoint point = first_point("qcd-qqg");
    Legs moved;
    for (const std::size_t leg : {1U, 0U, 4U, 3U, 2U}) {
        const Momentum<double>& p = point.legs[leg];
        const Momentum<double> turned{p.e, p.y, p.z, p.x};
        moved.push_back({1.25 * turned.e + 0.75 * turned.x, 1.25 * turned.x + 0.75 * turned.e, turned.y, turned.z});
    }
    const std::array<double, 4> expected = rval("11 -11 -> 2 -2 21", point.legs, 50);
    const std::array<double, 4> values = rval("-11 11 -> 21 -2 2", moved, 50);
    for (std::size_t i = 0; i < values.size(); ++i) {
        EXPECT_NEAR(values[i] / expected[i], 1, 1e-9);
    }
}

/// Catani's formula (hep-ph/9802439) gives the poles at any scale; the rest changes by beta_0 ln(mu^2).
TEST_F(Blha, TheScaleEntersAsTheRenormalisationGroupSays) {
    const ReferencePoint point = first_point("qcd-qqg");
    const auto finite_remainder = [&](double mu) {
        const std::array<double, 4> values = rval("11 -11 -> 2 -2 21", point.legs, mu, "alphas 0.2");
        const double unit = values[3] * 0.2 / (2 * pi);
        const auto log = [&](std::size_t i, std::size_t j) {
            return std::log(mu * mu / invariant(point.legs[i], point.legs[j]));
        };
        const double gammas = 2 * 2 + 23.0 / 6;
        EXPECT_NEAR(values[1] / unit, -gammas + log(2, 3) / 3 - 3 * (log(2, 4) + log(3, 4)), 1e-8);
        return values[2] / unit + gammas * log(2, 3) - square(log(2, 3)) / 6 +
               1.5 * (square(log(2, 4)) + square(log(3, 4)));
    };
    EXPECT_NEAR(finite_remainder(200) - finite_remainder(20), 23.0 / 6 * std::log(100.0), 1e-8);
}

TEST_F(Blha, MassesArePoleValues) {
    const ReferencePoint point = first_point("qcd-qqg");
    const auto born = [&](const std::string& parameters) {
        return rval("11 -11 -> 2 -2 21", point.legs, 50, parameters)[3];
    };
    EXPECT_NEAR(born("'mass(23)' 91.15348062 'width(23)' 2.49426638 'mass(5)' 0") / born(""), 1, 1e-7);
    EXPECT_NEAR(born("Gf 2.33274e-5") / born(""), 4, 1e-12);
    EXPECT_THAT(folder.read("parameters.txt"), HasSubstr("mass(24) 80.374509"));
    EXPECT_EQ(run_client("11 -11 -> 2 -2 21", point.legs, 50, "'mass(5)' 4.7").exit_code, 12);
    EXPECT_EQ(run_client("11 -11 -> 2 -2 21", point.legs, 50, "'width(23)' 0").exit_code, 10);
}

TEST_F(Blha, TheContractAnswersEveryLine) {
    const testing::Outcome outcome = run_client(
        "\xEF\xBB\xBF# an order\r\nInterfaceVersion blha2\r\nIRregularisation DRED\r\n11 -11->1 -1 21 # jets\r\n11 -11 "
        "-> 6 -6\r\n",
        {}, 1);
    EXPECT_EQ(outcome.exit_code, 10);
    EXPECT_THAT(outcome.err, HasSubstr("order.lh:3: IRregularisation must be CDR or tHV"));
    EXPECT_THAT(folder.read("contract.lh"),
                HasSubstr("# an order\nInterfaceVersion blha2 | OK\nIRregularisation DRED | Error"));
    EXPECT_THAT(folder.read("contract.lh"), HasSubstr("11 -11->1 -1 21 | 1 1\n11 -11 -> 6 -6 | Error"));
}

TEST_F(Blha, ABadPointIsFlagged) {
    ReferencePoint point = first_point("qcd-qqg");
    point.legs[4] = 2.0 * point.legs[4];
    const testing::Outcome outcome = run_client("11 -11 -> 2 -2 21", point.legs, 50);
    EXPECT_EQ(outcome.out, "nan nan nan nan 1\n");
    EXPECT_THAT(outcome.err, HasSubstr("the final state"));
}

}  // namespace
}  // namespace ewjets
