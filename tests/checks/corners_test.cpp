#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <iomanip>
#include <sstream>

#include "ewjets/prediction.hpp"
#include "model/model.hpp"
#include "support/program.hpp"

/// At the corners of the inputs, the real binary gives finite and stable numbers, or says why it cannot.
namespace ewjets::testing {
namespace {

using Settings = std::vector<std::string>;

/// Three partons end at 1 - T = y23 = 1/3, and no event reaches 1 - T = 1/2.
constexpr const char* corner_card = R"([beams]
sqrt_s = 172
[run]
precision = 0.03
[[histogram]]
observable = "one_minus_thrust"
edges = [0.02, 0.1, 0.34, 0.5, 0.9]
[[histogram]]
observable = "r3"
y_cuts = [0.01, 0.1, 0.9]
)";

Outcome run_corner(const Workspace& folder, const Settings& settings) {
    folder.write("card.toml", corner_card);
    std::vector<std::string> arguments = {"run", "card.toml", "-o", "result.json"};
    for (const std::string& setting : settings) {
        arguments.insert(arguments.end(), {"--set", setting});
    }
    return folder.run(arguments);
}

Settings with(Settings settings, const Settings& more) {
    settings.insert(settings.end(), more.begin(), more.end());
    return settings;
}

/// The run reaches its precision, loses no point, and prints only finite numbers.
Prediction finite_prediction(const Settings& settings) {
    const Workspace folder;
    const Outcome outcome = run_corner(folder, settings);
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    const Outcome tables = folder.shell("ewjets table result.json --csv && ewjets table result.json --total --csv");
    EXPECT_EQ(tables.exit_code, 0) << tables.err;
    EXPECT_THAT(tables.out, ::testing::Not(::testing::ContainsRegex("nan|inf")));
    const Result result = Result::load(folder.path("result.json"));
    for (const TermReport& term : result.terms()) {
        EXPECT_EQ(term.non_finite, 0) << term.name;
    }
    return predict(result);
}

void expect_compatible(const Cells& one, const Cells& other, const char* column) {
    ASSERT_EQ(one[column].has_value(), other[column].has_value()) << column;
    if (one[column]) {
        const Estimate a = one[column].value();
        const Estimate b = other[column].value();
        EXPECT_NEAR(a.value, b.value, 5 * std::hypot(a.error, b.error) + 1e-4 * std::abs(a.value)) << column;
    }
}

/// Runs with other seeds and these changes agree within their errors.
Prediction expect_stable(const Settings& settings, const std::vector<Settings>& changes) {
    SCOPED_TRACE(::testing::PrintToString(settings));
    Prediction first = finite_prediction(settings);
    int seed = 1;
    for (const Settings& change : changes) {
        SCOPED_TRACE(::testing::PrintToString(change));
        const Prediction second =
            finite_prediction(with(with(settings, change), {"run.seed=" + std::to_string(++seed)}));
        for (const char* column : {"born", "rel_weak", "rel_nlo", "rel_ll", "K1"}) {
            expect_compatible(first.total, second.total, column);
        }
        for (std::size_t histogram = 0; histogram < 2; ++histogram) {
            for (std::size_t bin = 0; bin < 2; ++bin) {
                for (const char* column : {"A", "B", "rel_weak", "rel_nlo", "rel_ll"}) {
                    expect_compatible(first.histograms[histogram].bins[bin].cells,
                                      second.histograms[histogram].bins[bin].cells, column);
                }
            }
        }
    }
    return first;
}

const std::vector<Settings> by_slicing = {{"run.method=two-cutoff"}, {"run.method=one-cutoff"}};

std::string at_energy(double sqrt_s) {
    std::ostringstream text;
    text << "beams.sqrt_s=" << std::setprecision(17) << sqrt_s;
    return text.str();
}

TEST(Corners, ThresholdsAreContinuous) {
    const Model model(ModelInputs{});
    for (const double threshold :
         {2 * model.w_mass, 2 * model.z_mass, model.z_mass + model.inputs.higgs_mass, 2 * model.inputs.top_mass}) {
        // The top quark has no width, so the loops have a cusp like the root of the distance.
        expect_stable({at_energy(threshold)}, {{at_energy(threshold * (1 - 1e-10)), "run.method=two-cutoff"},
                                               {at_energy(threshold * (1 + 1e-10)), "run.method=one-cutoff"}});
    }
}

TEST(Corners, LowestAndHighestEnergy) {
    const double low = expect_stable({"beams.sqrt_s=10"}, by_slicing).total["born"].value().value;
    const double high = expect_stable({"beams.sqrt_s=3000"}, by_slicing).total["rel_weak"].value().value;
    // R = 11/3 times 4 pi alpha^2 / (3 s), within the acceptance; the Z adds less than a per cent.
    const double point_like = 4 * 3.14159265 / (3 * 100 * 132.49396 * 132.49396) * 389379.304;
    EXPECT_NEAR(low / (11.0 / 3 * point_like * (0.75 * 0.965 + 0.25 * std::pow(0.965, 3))), 1, 0.01);
    EXPECT_LT(high, -0.05);  // Sudakov logarithms
}

TEST(Corners, FullPolarisation) {
    const auto born_with = [](const char* electron, const char* positron) {
        const Settings beams = {std::string("beams.electron_polarisation=") + electron,
                                std::string("beams.positron_polarisation=") + positron};
        return expect_stable(beams, by_slicing).total["born"].value().value;
    };
    const double unpolarised = finite_prediction({"run.corrections=[]"}).total["born"].value().value;
    EXPECT_NEAR((born_with("1", "-1") + born_with("-1", "1")) / (4 * unpolarised), 1, 2e-3);
}

TEST(Corners, NearlyVanishingBornTerm) {
    const Settings beams = {"beams.electron_polarisation=1", "beams.positron_polarisation=0.999999"};
    EXPECT_GT(expect_stable(beams, by_slicing).total["rel_nlo"].value().value, 100);  // spin flips are all there is
}

TEST(Corners, NoCutAtAll) {
    const Settings uncut = {"run.corrections=['qcd']", "selection.cos_theta_max=1", "selection.s_fraction_min=0",
                            "selection.photon_fraction_max=1"};
    const Estimate k1 = expect_stable(uncut, {{"run.dipole_alpha=0.1"}}).total["K1"].value();
    EXPECT_NEAR(k1.value, 2, 5 * k1.error);
}

TEST(Corners, TightCuts) {
    expect_stable({"selection.cos_theta_max=0.05"}, by_slicing);
    expect_stable({"selection.s_fraction_min=0.9999", "run.delta_soft=1e-7", "run.y_min=1e-9"}, by_slicing);
    expect_stable({"selection.photon_fraction_max=0.001", "run.delta_soft=1e-6", "run.y_min=1e-8"}, by_slicing);
    expect_stable({"selection.photon_y_cut=1e-6", "run.delta_collinear=1e-9", "run.y_min=1e-9"}, by_slicing);
}

TEST(Corners, LooseCuts) {
    expect_stable({"selection.cos_theta_max=0.9999", "run.delta_collinear=1e-7", "run.y_min=1e-8"}, by_slicing);
    expect_stable({"selection.s_fraction_min=0.01"}, by_slicing);
    expect_stable({"selection.photon_fraction_max=0.9999", "run.y_min=1e-8"}, by_slicing);
    expect_stable({"selection.photon_y_cut=0.5"}, by_slicing);
}

TEST(Corners, BinsBeyondTheKinematicEdge) {
    const Prediction prediction = finite_prediction({"run.corrections=['ew','qcd']"});
    const Cells& four_partons = prediction.histograms[0].bins[2].cells;
    EXPECT_EQ(four_partons["A"].value().value, 0);
    EXPECT_GT(four_partons["B"].value().value, 0);
    EXPECT_FALSE(four_partons["rel_nlo"]);
    for (const HistogramPrediction& histogram : prediction.histograms) {
        for (const char* column : {"A", "B", "gamma", "delta_A", "additive"}) {
            EXPECT_EQ(histogram.bins.back().cells[column].value().value, 0) << column;
        }
    }
}

TEST(Corners, BinsDeepInTheTwoJetLimit) {
    // Towards 1 - T = 0, the integral of A up to a fixed value grows as C_F (2 L^2 - 3 L), with L = -ln(1 - T).
    const auto integral = [](double tau) { return 4.0 / 3 * std::log(tau) * (2 * std::log(tau) + 3); };
    const std::string deep = "{observable=one_minus_thrust, edges=[1e-9, 1e-8]}";
    for (const std::string& histograms : {deep, deep + ", {observable=c_parameter, moments=[1]}"}) {
        const Prediction prediction =
            finite_prediction({"run.corrections=[]", "selection.cos_theta_max=1", "histogram=[" + histograms + "]"});
        const Estimate a = prediction.histograms[0].bins[0].cells["A"].value();
        EXPECT_NEAR(a.value, integral(1e-9) - integral(1e-8), 4 * a.error) << histograms;
    }
}

TEST(Corners, ABinThatNoEventReachesGetsAWarning) {
    using ::testing::HasSubstr;
    EXPECT_THAT(run_corner({}, {"histogram.1.edges=[0.2, 0.200000001]"}).err,
                HasSubstr("No Born event fell into one_minus_thrust from 0.2 to 0.200000001."));
    EXPECT_THAT(run_corner({}, {"histogram.1.edges=[0.5, 0.9]"}).err, HasSubstr("No event fell into one_minus_thrust"));
    EXPECT_THAT(run_corner({}, {}).err, ::testing::Not(HasSubstr("event fell into")));
}

TEST(Corners, AreRefusedWithTheirReason) {
    const std::vector<std::pair<Settings, std::string>> refusals = {
        {{"beams.electron_polarisation=1", "beams.positron_polarisation=1"}, "Born term"},
        {{"beams.electron_polarisation=-1", "beams.positron_polarisation=-1"}, "Born term"},
        {{"selection.cos_theta_max=1"}, "photons along the beams"},
        {{"selection.cos_theta_max=0.001"}, "boost"},
        {{"selection.s_fraction_min=0"}, "photon's pole"},
        {{"selection.photon_fraction_max=1"}, "lone photon"},
        {{"selection.photon_fraction_max=1e-12"}, "run.technical_cut"},
        {{"selection.s_fraction_min=0.9999", "run.method=two-cutoff"}, "run.delta_soft"},
        {{"selection.s_fraction_min=0.99", "run.method=one-cutoff", "run.y_min=0.02"}, "run.y_min"},
        {{"histogram.1.edges=[1e-12, 0.1]"}, "run.technical_cut"}};
    for (const auto& [settings, reason] : refusals) {
        const Workspace folder;
        const Outcome outcome = run_corner(folder, settings);
        EXPECT_EQ(outcome.exit_code, 2) << settings[0];
        EXPECT_THAT(outcome.err, ::testing::HasSubstr(reason));
        EXPECT_EQ(folder.files().size(), 1);
    }
}

TEST(Corners, ACutOffNearACutGetsAWarning) {
    const auto warning = ::testing::HasSubstr("may depend on its cut-off");
    EXPECT_THAT(run_corner({}, {"run.method=two-cutoff", "selection.s_fraction_min=0.999"}).err, warning);
    EXPECT_THAT(run_corner({}, {"run.method=two-cutoff", "beams.sqrt_s=MZ", "model.z_width=0.5"}).err, warning);
    EXPECT_THAT(run_corner({}, {"run.method=two-cutoff", "beams.sqrt_s=MZ"}).err, ::testing::Not(warning));
    // A photon with 1e-4 of the beam's energy makes a jet at JADE's y_cut = 1e-4, but not at Durham's.
    const Settings fine_jets = {"run.method=two-cutoff", "run.delta_collinear=1e-6", "histogram.2.y_cuts=[1e-4]"};
    EXPECT_THAT(run_corner({}, with(fine_jets, {"histogram.2.algorithm=jade"})).err, warning);
    EXPECT_THAT(run_corner({}, fine_jets).err, ::testing::Not(warning));
}

}  // namespace
}  // namespace ewjets::testing
