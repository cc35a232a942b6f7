#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/ReaderAscii.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "ewjets/prediction.hpp"
#include "plain_events.hpp"
#include "support/program.hpp"

namespace ewjets::testing {
namespace {

constexpr const char* event_card = R"([beams]
sqrt_s = 172
[run]
corrections = ["ew", "qcd"]
points = 20000
[[histogram]]
observable = "y23"
edges = [0.001, 0.004, 0.02, 0.1, 0.3]
)";

/// A user's analysis, which knows the event file and the card's cuts.
struct DurhamAnalysis {
    DurhamAnalysis(const std::string& path, const Setup& setup) : edges(setup.histograms[0].edges) {
        HepMC3::ReaderAscii reader(path);
        for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed(); event.clear()) {
            if (event.event_number() != groups) {
                EXPECT_EQ(event.event_number(), ++groups);
                close_group();
            }
            add(event, setup);
        }
        close_group();
    }

    void add(HepMC3::GenEvent& event, const Setup& setup) {
        Particles particles;
        Particles beams;
        for (const auto& particle : event.particles()) {
            const HepMC3::FourVector& p = particle->momentum();
            Particles& list = particle->status() == 4 ? beams : particles;
            list.emplace_back(p.px(), p.py(), p.pz(), p.e()).set_user_index(particle->pid());
        }
        const double s = sum_of(beams).m2();
        EXPECT_EQ(s, 172 * 172);
        ASSERT_TRUE(passes_selection(particles, setup.selection, s)) << groups;
        ++events;
        sum_of_weights += event.weight("Default");
        cross_section = event.cross_section()->xsec(0);
        born_cross_section = event.cross_section()->xsec(2);

        const double y23 =
            particles.size() > 2 ? fastjet::ClusterSequence(at_rest(particles), durham()).exclusive_ymerge(2) : 0.0;
        const auto bin = std::upper_bound(edges.begin(), edges.end(), y23) - edges.begin();
        for (const char* name : {"Default", "QCD", "LO"}) {
            sums[name][bin] += event.weight(name);
        }
        in_group[bin] += event.weight("Default");
        single_squares[bin] += square(event.weight("Default"));
        if (y23 > edges.front()) {
            const Particle axis = particles.front();
            octants[(axis.px() > 0 ? 1 : 0) + (axis.py() > 0 ? 2 : 0) + (axis.pz() > 0 ? 4 : 0)] += event.weight("LO");
        }
    }

    void close_group() {
        for (std::size_t bin = 0; bin < in_group.size(); ++bin) {
            group_squares[bin] += square(std::exchange(in_group[bin], 0.0));
        }
    }

    using Bins = std::array<double, 6>;  ///< with underflow and overflow

    std::vector<double> edges;
    int groups = 0;
    int events = 0;
    double sum_of_weights = 0;
    double cross_section = 0;
    double born_cross_section = 0;
    std::map<std::string, Bins> sums;
    Bins in_group{};
    Bins group_squares{};
    Bins single_squares{};
    std::array<double, 8> octants{};
};

TEST(Events, GiveTheRunsOwnHistogram) {
    const Workspace folder;
    folder.write("card.toml", event_card);
    const Outcome outcome = folder.run({"events", "card.toml", "-o", "events.hepmc", "--result", "result.json"});
    ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
    const Result result = Result::load(folder.path("result.json"));
    const Prediction prediction = predict(result);
    DurhamAnalysis analysis(folder.path("events.hepmc"), result.setup());

    const double a = 1 / (2 * pi * result.setup().model.inverse_alpha);
    const double a_s = prediction.alpha_s / (2 * pi);
    const auto total = [&](const char* column) { return prediction.total[column].value().value; };
    const double born = 1e3 * total("born");
    const double hadronic = born * (1 + total("rel_nlo") + total("rel_ll") + a_s * total("K1"));
    EXPECT_NEAR(analysis.sum_of_weights / hadronic, 1, 1e-6);
    EXPECT_NEAR(analysis.cross_section / hadronic, 1, 1e-7);  // it has nine digits
    EXPECT_NEAR(analysis.born_cross_section / born, 1, 1e-7);

    for (std::size_t bin = 1; bin < analysis.edges.size(); ++bin) {
        const Cells& cells = prediction.histograms[0].bins[bin - 1].cells;
        const auto cell = [&](const char* column) { return cells[column].value().value; };
        const double leading = born * a_s * cell("A");
        const double qcd = leading + born * a_s * a_s * cell("B");
        const double full = qcd + leading * (cell("rel_nlo") + cell("rel_ll")) + born * a * cell("gamma");
        // The points are the same; rounding grows where large weights cancel.
        EXPECT_NEAR(analysis.sums["LO"][bin] / leading, 1, 1e-6);
        EXPECT_NEAR(analysis.sums["QCD"][bin] / qcd, 1, 1e-6);
        EXPECT_NEAR(analysis.sums["Default"][bin] / full, 1, 1e-6);
        EXPECT_LT(analysis.group_squares[bin], 0.01 * analysis.single_squares[bin]) << "counter-events must cancel";
    }

    const auto [least, most] = std::minmax_element(analysis.octants.begin(), analysis.octants.end());
    EXPECT_GT(*least, 0.4 * *most) << "events must point in all directions";
    EXPECT_THAT(outcome.err, ::testing::HasSubstr(std::to_string(analysis.events) + " events in " +
                                                  std::to_string(analysis.groups) + " groups"));
}

TEST(Events, AreRefusedBeforeAnythingIsLost) {
    const Workspace folder;
    folder.write("card.toml", event_card);
    folder.write("total.toml", "[beams]\nsqrt_s = 172\n");
    folder.write("old.hepmc", "events");
    const std::vector<std::pair<std::vector<std::string>, std::string>> refusals = {
        {{"events", "card.toml", "-o", "old.hepmc"}, "--force"},
        {{"events", "card.toml", "-o", "./card.toml", "--force"}, "the card itself"},
        {{"events", "card.toml", "-o", "new", "--result", "./new"}, "cannot both"},
        {{"events", "card.toml", "-o", "missing/new"}, "missing"},
        {{"events", "card.toml", "-o", "new", "--set", "beams.sqrt_s=[100,200]"}, "scans beams.sqrt_s"},
        {{"events", "total.toml", "-o", "new"}, "no [[histogram]]"}};
    for (const auto& [arguments, cause] : refusals) {
        const Outcome outcome = folder.run(arguments);
        EXPECT_EQ(outcome.exit_code, 2) << cause;
        EXPECT_THAT(outcome.err, ::testing::HasSubstr(cause));
    }
    EXPECT_EQ(folder.files().size(), 3);
    EXPECT_EQ(folder.read("old.hepmc"), "events");
}

}  // namespace
}  // namespace ewjets::testing
