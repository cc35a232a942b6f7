#include "io/card/histogram_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ewjets/error.hpp"
#include "io/card/keys.hpp"
#include "io/card/names.hpp"
#include "io/data/measurement.hpp"
#include "io/text/limits.hpp"
#include "io/text/numbers.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

bool takes_y_cuts(Observable observable) {
    return observable == Observable::r2 || observable == Observable::r3 || observable == Observable::r4;
}

bool takes_jet_algorithm(Observable observable) { return takes_y_cuts(observable) || observable == Observable::y23; }

void check_rising(const Setting& setting, const std::vector<double>& numbers, std::size_t fewest,
                  const AllowedRange& range, std::string_view reason) {
    if (numbers.size() < fewest || numbers.size() > limits::bins + 1) {
        setting.refuse(fmt::format("expected at least {} and at most the limit of {} numbers", fewest, limits::bins));
    }
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (!range.holds(numbers[i])) {
            setting.refuse(fmt::format("{} must be {}{}", numbers[i], range.text(), reason));
        }
        if (i > 0 && numbers[i] <= numbers[i - 1]) {
            setting.refuse(fmt::format("the numbers must rise, but {} follows {}", numbers[i], numbers[i - 1]));
        }
    }
}

void check_bins(const Histogram& histogram, const Setting& source) {
    if (takes_y_cuts(histogram.observable)) {
        check_rising(source, histogram.y_cuts, 1, {0, 1, false}, "");
    } else if (!histogram.moments.empty()) {
        check_rising(source, histogram.moments, 1, {0.5, 100}, "");
    } else if (histogram.observable == Observable::eec) {
        check_rising(source, histogram.edges, 2, {0, std::numbers::pi, false, false},
                     ": the angle is in radians, and fixed order diverges at both ends");
    } else if (histogram.observable == Observable::custom) {
        check_rising(source, histogram.edges, 2, {}, "");
    } else {
        check_rising(source, histogram.edges, 2, {.lo = 0, .with_lo = false},
                     ": fixed order diverges in the two-jet limit");
    }
}

class HistogramReader {
  public:
    HistogramReader(const Setting& section, CardContext& context) : section_(section), context_(context) {}

    Histogram read(double sqrt_s) {
        refuse_unknown_keys();
        if (!has("observable") && !has("data")) {
            refuse_section("the key 'observable' is missing");
        }
        read_word("observable", histogram_.observable);
        const Setting source = source_of_bins();
        if (has("data")) {
            read_data(source, sqrt_s);
        } else if (has("bins")) {
            (takes_y_cuts(histogram_.observable) ? histogram_.y_cuts : histogram_.edges) = even_bins(source);
        } else {
            read_listed_bins(source);
        }
        check_bins(histogram_, source);
        read_jet_definition();
        read_labels();
        return histogram_;
    }

  private:
    [[nodiscard]] bool has(std::string_view key) const { return section_.value.find(key) != nullptr; }

    [[nodiscard]] Setting at(std::string_view key) const {
        return {fmt::format("{}.{}", section_.name, key), *section_.value.find(key)};
    }

    [[noreturn]] void refuse_section(std::string_view problem) const {
        const std::string& place = section_.value.place;
        throw InputError(fmt::format("{}{}{}: {}", place, place.empty() ? "" : ": ", section_.name, problem));
    }

    template <typename Enumeration>
    void read_word(std::string_view key, Enumeration& member) const {
        if (has(key)) {
            member = static_cast<Enumeration>(at(key).choice(card_words(member)));
        }
    }

    void refuse_unknown_keys() const {
        const std::vector<std::string> known = histogram_keys();
        for (const Setting& setting : section_.entries()) {
            if (std::find(known.begin(), known.end(), setting.value.key) == known.end()) {
                setting.refuse("unknown key; " + suggest_name(setting.value.key, known));
            }
        }
        for (const auto& [key, partner] :
             {std::pair{"bins", "range"}, std::pair{"range", "bins"}, std::pair{"spacing", "bins"},
              std::pair{"data_path", "data"}, std::pair{"data_axis", "data"}}) {
            if (has(key) && !has(partner)) {
                at(key).refuse(fmt::format("it needs the key '{}' beside it", partner));
            }
        }
    }

    [[nodiscard]] Setting source_of_bins() const {
        std::string_view found;
        for (const std::string_view key : {"edges", "y_cuts", "moments", "bins", "data"}) {
            if (has(key) && !found.empty()) {
                at(key).refuse(fmt::format("the bins are already given by '{}'", found));
            }
            found = has(key) ? key : found;
        }
        if (found.empty()) {
            refuse_section(fmt::format("no bins are given; add '{}', or 'bins' and 'range', or 'data'",
                                       takes_y_cuts(histogram_.observable) ? "y_cuts" : "edges"));
        }
        return at(found);
    }

    void read_listed_bins(const Setting& source) {
        if (has("y_cuts") != takes_y_cuts(histogram_.observable)) {
            source.refuse(fmt::format("{} takes '{}' instead", card_word(histogram_.observable),
                                      has("y_cuts") ? "edges" : "y_cuts"));
        }
        if (has("moments") && (histogram_.observable == Observable::eec || source.numbers().empty())) {
            source.refuse("moments need an event shape and at least one power");
        }
        (has("edges") ? histogram_.edges : has("y_cuts") ? histogram_.y_cuts : histogram_.moments) = source.numbers();
    }

    [[nodiscard]] std::vector<double> even_bins(const Setting& bins) const {
        const std::size_t fewest = takes_y_cuts(histogram_.observable) ? 2 : 1;
        if (bins.whole_number() < fewest || bins.whole_number() > limits::bins) {
            bins.refuse(fmt::format("must be at least {} and at most the limit of {}", fewest, limits::bins));
        }
        const bool logarithmic = has("spacing") && at("spacing").choice({"linear", "log"}) == 1;
        const std::vector<double> ends = at("range").numbers();
        if (ends.size() != 2 || (logarithmic && ends[0] <= 0)) {
            at("range").refuse("expected a lower and an upper end, both above 0");
        }
        check_bins({.observable = histogram_.observable, .edges = ends, .y_cuts = ends}, at("range"));

        const std::size_t steps = bins.whole_number() + 1 - fewest;
        std::vector<double> numbers{ends[0]};
        for (std::size_t i = 1; i < steps; ++i) {
            const double t = static_cast<double>(i) / static_cast<double>(steps);
            const double x = logarithmic ? ends[0] * std::pow(ends[1] / ends[0], t) : std::lerp(ends[0], ends[1], t);
            numbers.push_back(parse_number(fmt::format("{:.11e}", x)).value_or(x));  // 0.03, not 0.030000000000000002
        }
        numbers.push_back(ends[1]);
        return numbers;
    }

    void read_data(const Setting& file, double sqrt_s) {
        if (context_.stored) {
            file.refuse("a stored card lists its bins");
        }
        DataChoice choice{.path = has("data_path") ? at("data_path").text() : "", .sqrt_s = sqrt_s};
        if (has("observable")) {
            choice.observable = histogram_.observable;
        }
        if (has("data_axis")) {
            choice.axis = static_cast<Axis>(at("data_axis").choice(axis_names()));
        }
        const std::filesystem::path path = context_.folder / file.text();
        try {
            const DataBins found = bins_from_data(path, choice);
            histogram_ = found.histogram;
            for (const std::string& notice : found.notices) {
                context_.notices.push_back(fmt::format("{}: {}", file.value.place, notice));
            }
        } catch (const InputError& error) {
            file.refuse(error.what());
        }
    }

    void read_jet_definition() {
        read_word("algorithm", histogram_.algorithm);
        read_word("recombination", histogram_.recombination);
        const bool other_algorithm = has("algorithm") && histogram_.algorithm != Histogram().algorithm;
        const bool other_recombination = histogram_.recombination != Histogram().recombination;
        if (!takes_jet_algorithm(histogram_.observable) && (other_algorithm || other_recombination)) {
            at(other_algorithm ? "algorithm" : "recombination").refuse("only y23 and the jet rates cluster jets");
        }
    }

    void read_labels() {
        for (const auto& [key, label] : {std::pair{"name", &histogram_.name}, std::pair{"title", &histogram_.title}}) {
            *label = has(key) ? at(key).text() : *label;
            if (!is_utf8(*label)) {
                at(key).refuse("the text is not valid UTF-8");
            }
        }
        if (histogram_.observable == Observable::custom && !context_.stored) {
            at("observable").refuse("a custom observable needs its function; book it from C++ or Python");
        }
        if (histogram_.observable == Observable::custom && histogram_.name.empty()) {
            at("observable").refuse("a custom observable needs a name");
        }
    }

    const Setting& section_;
    CardContext& context_;
    Histogram histogram_;
};

}  // namespace

std::vector<std::string> histogram_keys() {
    return {"observable", "edges",     "y_cuts",    "moments",   "bins",          "range", "spacing",
            "data",       "data_path", "data_axis", "algorithm", "recombination", "name",  "title"};
}

Histogram read_histogram(const Setting& section, double sqrt_s, CardContext& context) {
    return HistogramReader(section, context).read(sqrt_s);
}

CardValue histogram_value(const Histogram& histogram) {
    CardValue section;
    section.add("observable", text_value(card_word(histogram.observable)));
    for (const auto& [key, label] : {std::pair{"name", &histogram.name}, std::pair{"title", &histogram.title}}) {
        if (!label->empty()) {
            section.add(key, text_value(*label));
        }
    }
    for (const auto& [key, numbers] : {std::pair{"edges", &histogram.edges}, std::pair{"y_cuts", &histogram.y_cuts},
                                       std::pair{"moments", &histogram.moments}}) {
        if (!numbers->empty()) {
            section.add(key, list_value(*numbers));
        }
    }
    if (takes_jet_algorithm(histogram.observable) || histogram.algorithm != Histogram().algorithm ||
        histogram.recombination != Histogram().recombination) {
        section.add("algorithm", text_value(card_word(histogram.algorithm)));
        section.add("recombination", text_value(card_word(histogram.recombination)));
    }
    return section;
}

}  // namespace ewjets
