#include <gtest/gtest.h>

#include <limits>

#include "analysis/bin_positions.hpp"
#include "analysis/booking.hpp"
#include "ewjets/prediction.hpp"
#include "ewjets/run.hpp"
#include "plain_events.hpp"

namespace ewjets::testing {
namespace {

TEST(BinFinder, AgreesWithABinarySearch) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    RandomEvents random;
    for (int trial = 0; trial < 200; ++trial) {
        // Even, uneven and wildly uneven bins, also at negative values.
        std::vector<double> edges = {trial % 2 == 0 ? std::pow(1e-9, random.uniform()) : -5 * random.uniform()};
        for (int bin = 0; bin <= trial % 50; ++bin) {
            edges.push_back(edges.back() + std::pow(1e-4, trial % 4 * random.uniform()));
        }
        std::vector<double> values = {-infinity, infinity, 0.0, -1e300, 1e300};
        for (const double edge : edges) {
            values.insert(values.end(), {edge, std::nextafter(edge, -infinity), std::nextafter(edge, infinity),
                                         edge + random.uniform() - 0.5});
        }
        const BinFinder find(edges);
        for (const double value : values) {
            const auto position = std::upper_bound(edges.begin(), edges.end(), value) - edges.begin();
            ASSERT_EQ(find(value), position) << trial;
            ASSERT_EQ(lane(bin_positions(find, Vec(value)), 0), position) << trial;
        }
        ASSERT_EQ(find(std::nan("")), 0);
        ASSERT_EQ(lane(bin_positions(find, Vec(std::nan(""))), 0), 0);
    }
}

TEST(Booking, KnowsWhichThreeParticleEventsItCannotSee) {
    using enum Observable;
    RandomEvents random;
    for (const Observable observable :
         {one_minus_thrust, heavy_jet_mass, wide_broadening, total_broadening, c_parameter, y23}) {
        std::vector<Histogram> histograms = {{.observable = observable, .edges = {0.5, 2.0}}};
        const Booking booking(histograms);
        std::vector<Vec> readings(booking.reading_count, Vec(0.0));
        for (int trial = 0; trial < 1000; ++trial) {
            const Observed<3> event = observed<3>(random.event(3));
            booking.measure(event, readings.data());
            histograms[0].edges[0] = lane(readings[booking.distributions[0].reading], 0);
            ASSERT_LE(smallest_visible_invariant(histograms), lane(event.y_sorted[0], 0));
        }
    }
}

Prediction short_prediction(const std::vector<Histogram>& histograms) {
    Setup setup;
    setup.beams.sqrt_s = 172.0;
    setup.run.corrections = {.ew = true, .qcd = true};
    setup.run.points = 50000;
    setup.histograms = histograms;
    return predict(run(setup));
}

TEST(Histograms, JetRatesAddUpToOne) {
    std::vector<Histogram> rates;
    for (const JetAlgorithm algorithm : {JetAlgorithm::durham, JetAlgorithm::jade}) {
        for (const Observable jets : {Observable::r2, Observable::r3, Observable::r4}) {
            rates.push_back({.observable = jets, .y_cuts = {0.003, 0.02}, .algorithm = algorithm});
        }
    }
    const Prediction prediction = short_prediction(rates);
    for (const std::size_t first : {0, 3}) {
        for (const std::size_t bin : {0, 1}) {
            const auto rate = [&](std::size_t jets, const char* column) {
                return prediction.histograms[first + jets - 2].bins[bin].cells[column].value().value;
            };
            for (const char* column : {"qcd", "additive"}) {
                EXPECT_GT(rate(4, column), 0);
                EXPECT_NEAR(rate(2, column), 1 - rate(3, column) - rate(4, column), 1e-9);
            }
        }
    }
}

TEST(Histograms, AUsersThrustIsTheBuiltInOne) {
    const auto thrust = [](std::span<const Event> events, std::span<double> values) {
        for (std::size_t i = 0; i < events.size(); ++i) {
            Particles particles;
            for (const FourMomentum& p : events[i].momenta) {
                particles.emplace_back(p[1], p[2], p[3], p[0]);
            }
            values[i] = one_minus_thrust_of(particles);
        }
    };
    const std::vector<double> edges = {0.01, 0.05, 0.15, 0.3, 0.4};
    const Prediction prediction =
        short_prediction({{.observable = Observable::one_minus_thrust, .edges = edges},
                          {.observable = Observable::custom, .edges = edges, .name = "mine", .function = thrust}});
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
        for (const char* column : {"A", "B", "gamma", "delta_A", "rel_weak", "rel_ll", "rel_four_quark"}) {
            const double built_in = prediction.histograms[0].bins[bin].cells[column].value().value;
            const double custom = prediction.histograms[1].bins[bin].cells[column].value().value;
            EXPECT_NEAR(custom, built_in, 1e-9 * std::abs(built_in)) << column;  // the points are the same
        }
    }
}

}  // namespace
}  // namespace ewjets::testing
