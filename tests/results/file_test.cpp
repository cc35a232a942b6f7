#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "ewjets/error.hpp"
#include "ewjets/prediction.hpp"
#include "io/result/packing.hpp"
#include "made_result.hpp"
#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

/// Its sums span six decades, so that plain addition would depend on the order.
Result random_result(std::uint64_t seed, ewjets::Setup setup = made_setup(3)) {
    std::mt19937_64 generator(seed);
    const auto draw = [&] { return std::exp(std::uniform_real_distribution(-7.0, 7.0)(generator)); };
    setup.run.seed = seed;
    return made_result(setup, {made_term(Target::total, {{Coefficient::born, {draw()}, draw()}}),
                               made_term(Target::bins, {{Coefficient::born, {draw(), draw(), draw()}, draw()}})});
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

TEST(ResultFile, PacksNumbersAsBase64) {
    EXPECT_EQ(pack_numbers(std::vector{1.0, -2.5}), "AAAAAAAA8D8AAAAAAAAEwA==");  // from Python's struct and base64
    for (const std::vector<double>& numbers : {std::vector<double>{}, {0.1}, {0.1, 1e-310}, {0.1, -3e300, 7}}) {
        EXPECT_EQ(unpack_numbers(pack_numbers(numbers)), numbers);
    }
    EXPECT_FALSE(unpack_numbers("AAAAAAAA8D").has_value());
    EXPECT_FALSE(unpack_numbers("AAAAAAAA8D!=").has_value());
}

TEST(ResultFile, ReadsBackWhatWasWrittenHoweverItIsLaidOut) {
    const std::string text = random_result(0x7fffffffffffffff).to_json();
    EXPECT_EQ(Result::from_json(text).to_json(), text);
    std::string one_line = replaced(text, "\"sqrt_s\": 500", "\"sqrt_s\": 5.0e2");
    std::erase(one_line, '\n');
    EXPECT_EQ(Result::from_json(one_line).to_json(), text);
}

TEST(ResultFile, ReadsVersionOne) {
    // The expected numbers were added up from the files by a script that follows docs/results.md.
    const Prediction run = predict(Result::load(source_directory() / "tests/data/results/version-1-run.json"));
    EXPECT_NEAR(run.total["born"].value().value, 0.0276975237236, 1e-12);
    EXPECT_NEAR(run.total["born"].value().error / 3.62638e-05, 1, 1e-5);
    EXPECT_NEAR(run.histograms.at(0).bins.at(0).cells["A"].value().value, 13.9028107296, 1e-9);

    const Result merged = Result::load(source_directory() / "tests/data/results/version-1-merged.json");
    EXPECT_THAT(merged.seeds(), ::testing::ElementsAre(1, 2));
    EXPECT_NEAR(predict(merged).histograms.at(0).bins.at(0).cells["delta_A"].value().value, -865.897675003, 1e-7);
}

TEST(ResultFile, NamesWhatIsWrongWithIt) {
    const std::string text = random_result(1).to_json();
    const auto refuses = [](const std::string& damaged, const char* cause) {
        EXPECT_THAT([&] { (void)Result::from_json(damaged, "a.json"); },
                    ThrowsMessage<InputError>(::testing::AllOf(::testing::StartsWith("a.json"), HasSubstr(cause))));
    };
    refuses(text.substr(0, text.size() / 2), "damaged");
    refuses(replaced(text, "\"sqrt_s\": 500", "\"sqrt_s\": 501"), "checksum");
    refuses(replaced(text, "\"replica_sums\": \"", "\"replica_sums\": \"A"), "checksum");
    refuses(replaced(text, "\"format_version\": 1", "\"format_version\": 2"), "format version 2");
    refuses(replaced(text, "\"checksum\"", "\"sum\""), "damaged");
    refuses("{\"a\": 1}", "not a result");
    refuses("[]", "not a result");
    refuses(std::string(100'000, '['), "nest");
}

TEST(Merge, WeighsEachResultByItsPoints) {
    const auto result = [](std::uint64_t seed, double value, std::uint64_t repeats) {
        ewjets::Setup setup;
        setup.run.seed = seed;
        Term term = made_term(Target::total, {{Coefficient::born, {value * static_cast<double>(repeats)}}});
        term.sample.points *= repeats;
        return made_result(setup, {term});
    };
    const Result merged = merge(std::vector{result(1, 10, 1), result(2, 20, 3)});
    EXPECT_DOUBLE_EQ(predict(merged).total["born"].value().value, 17.5);
    EXPECT_EQ(merged.seeds(), (std::vector<std::uint64_t>{1, 2}));
}

TEST(Merge, OrderAndGroupingChangeNoDigit) {
    std::vector<Result> results;
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        results.push_back(random_result(seed));
    }
    const std::string expected = merge(results).to_json();
    std::mt19937_64 generator(1);
    for (std::size_t split = 1; split < results.size(); ++split) {
        std::shuffle(results.begin(), results.end(), generator);
        const Result stored = Result::from_json(merge(std::span(results).first(split)).to_json());
        EXPECT_EQ(merge(std::vector{merge(std::span(results).subspan(split)), stored}).to_json(), expected);
    }
}

TEST(Merge, NamesWhatStandsInTheWay) {
    const auto refuses = [](const Result& other, const char* cause) {
        const std::vector results{merge(std::vector{random_result(1), random_result(2)}), other};
        EXPECT_THAT([&] { (void)merge(results); }, ThrowsMessage<InputError>(HasSubstr(cause)));
    };
    refuses(merge(std::vector{random_result(2), random_result(3)}), "seed 2");
    refuses(random_result(3, made_setup(3, 206)), "sqrt_s");
    ewjets::Setup other_bins = made_setup(3);
    other_bins.histograms[0].edges[0] = 0.1;
    refuses(random_result(3, other_bins), "edges");
    ResultData other_program = random_result(3).data();
    other_program.program_version = "9";
    refuses(Result(std::make_shared<ResultData>(other_program)), "version");
}

}  // namespace
}  // namespace ewjets::testing
