#include "ewjets/card.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "io/card/difference.hpp"
#include "refusal.hpp"
#include "support/program.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

using ::testing::HasSubstr;
using Numbers = std::vector<double>;

Setup sample_setup(const std::vector<std::string>& overrides = {}) {
    return read_card(source_directory() / "tests/data/cards/format-1.toml", overrides).setup();
}

std::string card_refusal(const std::string& text, const std::vector<std::string>& overrides = {}) {
    return refusal([&] { (void)parse_card(text, overrides); });
}

void expect_the_sample(const Setup& setup) {
    EXPECT_EQ(setup.title, "Format \"1\"");
    EXPECT_EQ(setup.beams, (Beams{250, -0.8, 0.3}));
    EXPECT_EQ(setup.model, (ModelInputs{1.1663788e-5, 137.035999084, 0.118, 91.188, 2.4955, 80.369, 2.085, 172.5, 125.2,
                                        0.51099895e-3, 0.14, -13.26}));
    EXPECT_EQ(setup.selection, (Selection{0.99, 0.7, 0.8, 0.005}));
    EXPECT_EQ(
        setup.run,
        (RunSettings{
            {true, true}, Method::two_cutoff, 1e-3, 1e-4, 1e-6, 0.1, 1e-9, 5e-3, 2'000'000, 9007199254740993, 3, 60}));
    EXPECT_EQ(setup.regulators, (Regulators{Regularisation::mass, 10, 20, 30, 1e-5, 1e-4, 1e-2}));
    ASSERT_EQ(setup.histograms.size(), 4U);
    EXPECT_EQ(setup.histograms[0].observable, Observable::c_parameter);
    EXPECT_EQ(setup.histograms[0].name + setup.histograms[0].title, "C$C$");
    EXPECT_EQ(setup.histograms[1].y_cuts, (Numbers{0.01, 0.02}));
    EXPECT_EQ(setup.histograms[1].algorithm, JetAlgorithm::jade);
    EXPECT_EQ(setup.histograms[1].recombination, Recombination::p0);
    EXPECT_EQ(setup.histograms[2].moments, (Numbers{1, 2}));
    EXPECT_EQ(setup.histograms[3].edges, (Numbers{1e-4, 1e-3, 1e-2, 0.1}));
}

TEST(Card, EveryKeyReachesItsMemberAndSurvivesWriting) {
    expect_the_sample(sample_setup());
    expect_the_sample(parse_card(to_card(sample_setup())).setup());
}

TEST(Card, AnyNumberAndTitleSurviveWriting) {
    std::mt19937_64 random(1);
    for (int i = 0; i < 100; ++i) {
        ewjets::Setup setup;
        setup.regulators.photon_mass = std::exp(std::uniform_real_distribution(-45.0, 45.0)(random));
        setup.run.seed = random() / 2;
        for (int k = 0; k < 12; ++k) {
            setup.title += static_cast<char>(random() % 128);
        }
        const ewjets::Setup back = parse_card(to_card(setup)).setup();
        EXPECT_EQ(back.regulators, setup.regulators);
        EXPECT_EQ(back.run, setup.run);
        EXPECT_EQ(back.title, setup.title);
    }
}

TEST(Card, TheShippedCardsAreValid) {
    int count = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator(source_directory() / "cards")) {
        if (file.path().extension() == ".toml") {
            EXPECT_EQ(refusal([&] { (void)read_card(file.path()); }), "(accepted)");
            ++count;
        }
    }
    EXPECT_GE(count, 4);
}

TEST(Card, TypingHabitsGiveTheCleanCard) {
    const std::string clean = to_card(parse_card("beams.sqrt_s = 91.2\nrun.precision = 1e-2\n"
                                                 "[[histogram]]\nobservable = 'y23'\nedges = [0.01, 0.5]")
                                          .setup());
    for (const char* typed : {
             "\xEF\xBB\xBF[Beams]\r\n SQRT_S=91,2 # \xC3\xA9\r\n\r\n[RUN]\r\nprecision = 1d-2\r\n"
             "[[Histogram]]\r\nobservable = \" Y23 \"\r\nedges = [0,01; 0,5]\r\n",
             "# \xE9nergie\n[beams]\nsqrt-s\xA0= +91.20\n[run]\nprecision = .01\n"
             "[histogram]\nobservable = \x93y23\x94\nedges = [\n 1D-2, # [ don't; \n .5,\n]",
             "beams = {sqrt_s = 91.2}\nrun = {method = Subtraction, precision = 0.01}\n"
             "histogram = [{observable = y23, bins = 1, range = [0.01, 0.5]}]",
         }) {
        EXPECT_EQ(to_card(parse_card(typed).setup()), clean) << typed;
    }
}

TEST(Card, AGuessedCodePageIsReported) {
    const Workspace folder;
    folder.write("card.toml", "beams.sqrt_s = 172 # \xE9nergie\ntitle = 'Gen\xE8ve'");
    const Card card = read_card(folder.path("card.toml"));
    EXPECT_EQ(card.setup().title, "Gen\u00E8ve");
    EXPECT_THAT(card.notices, ::testing::ElementsAre(HasSubstr("card.toml:2: read as Windows-1252")));
}

TEST(Card, ARefusalNamesLineKeyValueAndCause) {
    const std::pair<std::string, const char*> mistakes[] = {
        {"[selection]\ncos_theta_mx = 0.9",
         "card:4: selection.cos_theta_mx = 0.9: unknown key; did you mean 'cos_theta_max'?"},
        {"[selections]", "card:3: unknown section 'selections'; did you mean 'selection'?"},
        {"seed = 2", "card:3: beams.seed = 2: unknown key; did you mean 'run.seed'?"},
        {"[run]\nmethod = 'subtracton'",
         "card:4: run.method = 'subtracton': unknown value; did you mean 'subtraction'?"},
        {"[run]\ncorrections = ['qed']", "run.corrections = 'qed': unknown value; did you mean 'qcd'?"},
        {"[run]\nprecision = 'high'", "run.precision = 'high': 'high' is not a number"},
        {"[run]\nprecision = '0.1'", "without quotes"},
        {"[run]\nprecision = nan", "not a finite number"},
        {"[run]\nseed = 1.5", "run.seed = 1.5: expected a whole number"},
        {"[run]\nthreads = true", "run.threads = true"},
        {"[run]\nmax_seconds = 1,500", "ambiguous"},
        {"electron_polarisation = -80", "= -80: must be at least -1 and at most 1"},
        {"electron_polarisation = 1\npositron_polarisation = 1", "cannot annihilate"},
        {"[model]\nz_width = 0", "card:4: model.z_width = 0: must be above 0"},
        {"[model]\nw_mass = 95", "card:4: model.w_mass = 95: the W must be lighter"},
        {"[model]\nz_mass = 70", "card:4: model.z_mass = 70: the W must be lighter"},
        {"[selection]\ncos_theta_max = 1",
         "card:4: selection.cos_theta_max = 1: the electroweak correction is singular"},
        {"[selection]\nphoton_fraction_max = 1.0", "photon_fraction_max = 1: the electroweak correction is singular"},
        {"[selection]\ns_fraction_min = 0", "s_fraction_min = 0: the electroweak correction is singular"},
        {"[[histogram]]\nobservable = 'thrust'\nedges = [1, 2]", "did you mean 'one_minus_thrust'?"},
        {"[[histogram]]\nobservable = 'y23'\nedges = [0, 0.1]",
         "card:5: histogram.1.edges = [0, 0.1]: 0 must be above 0"},
        {"[[histogram]]\nobservable = 'y23'\nedges = [0.2, 0.1]", "must rise, but 0.1 follows 0.2"},
        {"[[histogram]]\nobservable = 'y23'\nedges = [0,01, 0,02]", "card:5: a list with decimal commas"},
        {"[[histogram]]\nobservable = 'r3'\nedges = [0.1, 0.2]", "r3 takes 'y_cuts' instead"},
        {"[[histogram]]\nobservable = 'eec'\nedges = [10, 170]", "radians"},
        {"[[histogram]]\nobservable = 'y23'", "card:3: histogram.1: no bins"},
        {"[[histogram]]\nobservable = 'y23'\nbins = 1e9\nrange = [0.1, 0.2]", "limit of 20000"},
        {"[[histogram]]\nobservable = 'custom'\nedges = [1, 2]", "C++ or Python"},
        {"Sqrt_S = 206", "card:3: 'Sqrt_S = 206' is not valid TOML"},
        {"my favourite energy", "a remark starts with #"},
        {"x = 'open", "card:3: the quote in"},
        {"x = " + std::string(100'000, '['), "limit of 64"},
        {"x" + std::string(100, '.') + " = 1", "limit of 64"},
    };
    for (const auto& [mistake, message] : mistakes) {
        EXPECT_THAT(card_refusal("[beams]\nsqrt_s = 172\n" + mistake), HasSubstr(message));
    }
    EXPECT_THAT(card_refusal(""), HasSubstr("beams.sqrt_s is missing"));
    EXPECT_THAT(card_refusal("format = 2\nnew_key = 1"), HasSubstr("up to format 1"));
}

TEST(Card, QcdAloneNeedsNoCuts) {
    EXPECT_EQ(sample_setup({"run.corrections=qcd", "selection.cos_theta_max=1"}).selection.cos_theta_max, 1);
}

TEST(Card, OverridesTakeTomlOrBareWords) {
    const ewjets::Setup setup = sample_setup({"beams.sqrt_s=MZ", "run.method=one-cutoff", "run.precision=1d-2",
                                              "run.corrections=[]", "title=a # b", "histogram.4.edges=[0.1,0.2]"});
    EXPECT_FALSE(setup.beams.sqrt_s);
    EXPECT_EQ(setup.run.method, Method::one_cutoff);
    EXPECT_EQ(setup.run.precision, 1e-2);
    EXPECT_FALSE(setup.run.points) << "a precision on the command line replaces the card's budget";
    EXPECT_EQ(setup.run.corrections, (Corrections{false, false}));
    EXPECT_EQ(setup.title, "a # b");
    EXPECT_EQ(setup.histograms[3].edges, (Numbers{0.1, 0.2}));

    EXPECT_THAT(card_refusal("", {"beams.sqrts=172"}), HasSubstr("--set: beams.sqrts = 172: unknown key"));
    EXPECT_THAT(card_refusal("", {"beams.sqrt_s"}), HasSubstr("expected section.key=value"));
    EXPECT_THAT(refusal([] { sample_setup({"histogram.edges=[1,2]"}); }), HasSubstr("the card has 4 histograms"));
}

TEST(Card, AListScansOneKey) {
    const Card card = parse_card("beams.sqrt_s = ['mz', 172.0]");
    EXPECT_EQ(card.scanned_key, "beams.sqrt_s");
    ASSERT_EQ(card.setups.size(), 2U);
    EXPECT_EQ(card.setups[0].label + ' ' + card.setups[1].label, "MZ 172");
    EXPECT_EQ(card.setups[1].setup.beams.sqrt_s, 172);
    EXPECT_THAT(card_refusal("beams.sqrt_s = [172, 172.0]"), HasSubstr("twice"));
    EXPECT_THAT(card_refusal("beams.sqrt_s = [172, 5]"), HasSubstr("at least 10"));
    EXPECT_THAT(card_refusal("beams.sqrt_s = [172, 206]\nrun.seed = [1, 2]"), HasSubstr("only one key"));
}

TEST(Card, BinsComeFromADataFileBesideTheCard) {
    const Workspace folder;
    folder.write("study/thrust.csv",
                 "THRUST,THRUST LOW,THRUST HIGH,D(SIG)/DTHRUST,error +,error -\n"
                 "0.75,0.7,0.8,0.3,0.1,-0.1\n0.85,0.8,0.9,1.5,0.1,-0.1\n0.95,0.9,1.0,8,0.1,-0.1\n");
    folder.write("study/card.toml", "beams.sqrt_s = 'MZ'\n[[histogram]]\ndata = 'thrust.csv'");
    const Card card = read_card(folder.path("study/card.toml"));
    EXPECT_EQ(card.setup().histograms.at(0).edges, (Numbers{0.1, 0.2, 0.3}));
    EXPECT_THAT(card.notices, ::testing::Contains(HasSubstr("two-jet")));
}

TEST(Card, ASetupFromCodeObeysTheSameRules) {
    ewjets::Setup setup;
    const auto problem = [&] { return refusal([&] { validate(setup); }); };
    EXPECT_EQ(problem(), "(accepted)");
    setup.histograms.push_back({.observable = Observable::custom, .edges = {-1, 0, 1}, .name = "mine"});
    EXPECT_THAT(problem(), HasSubstr("no function"));
    setup.histograms[0].function = [](std::span<const Event>, std::span<double>) {};
    EXPECT_EQ(problem(), "(accepted)");
    setup.model.top_mass = NAN;
    EXPECT_THAT(problem(), HasSubstr("model.top_mass = nan"));
}

TEST(Card, OnlyPhysicsAndBinsMakeADifference) {
    const auto difference = [](const std::vector<std::string>& changes) {
        return first_difference(sample_setup(), sample_setup(changes)).value_or("none");
    };
    EXPECT_EQ(difference({"title=x", "run.seed=2", "run.precision=0.1", "run.threads=1", "histogram.1.title=y"}),
              "none");
    EXPECT_EQ(difference({"beams.sqrt_s=206"}), "beams.sqrt_s is 250 in one and 206 in the other");
    EXPECT_EQ(difference({"histogram.1.edges=[0.1,0.3,0.75]"}),
              "histogram.1.edges.2 is 0.2 in one and 0.3 in the other");
    EXPECT_EQ(difference({"histogram=[]"}), "the number of histograms is 4 in one and 0 in the other");
}

}  // namespace
}  // namespace ewjets::testing
