// The result file; docs/results.md describes it.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <nlohmann/json.hpp>

#include "ewjets/error.hpp"
#include "ewjets/result.hpp"
#include "io/card/setup_json.hpp"
#include "io/result/packing.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/limits.hpp"
#include "io/text/text_file.hpp"
#include "results/result_data.hpp"

namespace ewjets {
namespace {

using Json = nlohmann::json;

constexpr const char* format_name = "ewjets-result";
constexpr std::uint64_t format_version = 1;

/// FNV-1a over the values, not the text: a file that was indented anew, or has 172 for 172.0, is not damaged.
class Checksum {
  public:
    void add(const Json& value) {
        if (value.is_string()) {
            add_text(value.get_ref<const std::string&>());
        } else if (value.is_number()) {
            add_word(std::bit_cast<std::uint64_t>(value.get<double>() + 0.0));
        } else if (value.is_structured()) {
            add_word(value.size());
            for (auto item = value.begin(); item != value.end(); ++item) {
                add_text(value.is_object() ? item.key() : std::string());
                add(*item);
            }
        } else {
            add_text(value.dump());
        }
    }

    [[nodiscard]] std::string text() const { return fmt::format("{:016x}", state_); }

  private:
    void add_word(std::uint64_t word) { add_text(std::string_view(reinterpret_cast<const char*>(&word), sizeof word)); }

    void add_text(std::string_view text) {
        std::uint64_t state = state_;
        for (const char byte : text) {
            state = (state ^ static_cast<unsigned char>(byte)) * 0x100000001b3U;
        }
        state_ = state;
    }

    std::uint64_t state_ = 0xcbf29ce484222325U;
};

std::string checksum_of(const Json& document) {
    Checksum checksum;
    checksum.add(document);
    return checksum.text();
}

Json term_to_json(const Term& term, const TermReport& report) {
    return {{"name", term.name},
            {"target", report.binned ? "bins" : "total"},
            {"coefficients", report.coefficients},
            {"sums", report.sums},
            {"points", report.points},
            {"training_points", report.training_points},
            {"cpu_nanoseconds", term.effort.nanoseconds},
            {"non_finite", report.non_finite},
            {"rescued", report.rescued},
            {"largest_weight_share", report.largest_weight_share},
            {"replicas", term.sample.replicas},
            {"pass", term.pass},
            {"goal", term.goal}};
}

Json packed_arrays(const Term& term) {
    const Sample& sample = term.sample;
    return {{"replica_sums", pack_numbers(sample.replica_sums.values)},
            {"replica_sum_residuals", pack_numbers(sample.replica_sums.residuals)},
            {"squares", pack_numbers(sample.squares.values)},
            {"square_residuals", pack_numbers(sample.squares.residuals)},
            {"largest", pack_numbers(sample.largest)},
            {"grid", pack_numbers(term.grid.edges())}};
}

/// Base64 needs no escapes, so this bulk of the file can skip the library's slower writer.
void append_packed(std::string& text, const Json& packed) {
    for (const Json& arrays : packed) {
        const char* before = &arrays == &packed.front() ? "\n  {\"" : ",\n  {\"";
        for (auto array = arrays.begin(); array != arrays.end(); ++array, before = ",\n   \"") {
            text.append(before).append(array.key()).append("\": \"");
            text.append(array->get_ref<const std::string&>()).append("\"");
        }
        text += '}';
    }
}

void require(bool holds, const std::string& defect) {
    if (!holds) {
        throw std::invalid_argument(defect);
    }
}

std::uint64_t whole_number(const Json& value) {
    require(value.is_number_unsigned(), "a count or seed is not a whole number");
    return value.get<std::uint64_t>();
}

const Json& list_at(const Json& object, const char* key) {
    require(object.at(key).is_array() && !object.at(key).empty(), fmt::format("'{}' is not a list", key));
    return object.at(key);
}

template <class Enumeration>
Enumeration named(const Json& name, Enumeration last) {
    for (int value = 0; value <= static_cast<int>(last); ++value) {
        if (name.get_ref<const std::string&>() == name_of(static_cast<Enumeration>(value))) {
            return static_cast<Enumeration>(value);
        }
    }
    throw std::invalid_argument("it holds an unknown coefficient or reason for stopping");
}

std::vector<double> unpacked(const Json& arrays, const char* key, std::optional<std::size_t> size) {
    auto numbers = unpack_numbers(arrays.at(key).get_ref<const std::string&>());
    const auto is_finite = [](double number) { return std::isfinite(number); };
    if (!numbers || numbers->size() != size.value_or(numbers->size()) ||
        !std::all_of(numbers->begin(), numbers->end(), is_finite)) {
        throw std::invalid_argument(fmt::format("'{}' does not hold the right numbers", key));
    }
    return std::move(*numbers);
}

Term term_from_json(const Json& object, const Json& arrays, std::size_t bin_count, bool merged) {
    Term term;
    term.name = object.at("name").get<std::string>();
    term.target = object.at("target") == "bins" ? Target::bins : Target::total;
    for (const Json& name : list_at(object, "coefficients")) {
        term.coefficients.push_back(named(name, Coefficient::qcd));
    }
    term.effort = {whole_number(object.at("training_points")), whole_number(object.at("cpu_nanoseconds")),
                   whole_number(object.at("non_finite")), whole_number(object.at("rescued"))};
    term.pass = static_cast<std::uint32_t>(whole_number(object.at("pass")));
    term.goal = whole_number(object.at("goal"));
    term.grid = Grid(unpacked(arrays, "grid", std::nullopt));

    Sample& sample = term.sample;
    sample.components = term.coefficients.size();
    sample.slots = term.target == Target::bins ? bin_count : 1;
    sample.replicas = whole_number(object.at("replicas"));
    sample.points = whole_number(object.at("points"));
    require(sample.components <= 4 * coefficient_count && sample.slots > 0, "a term has an impossible shape");
    require(std::has_single_bit(sample.replicas) && sample.replicas > 1 && sample.replicas <= 1024 &&
                sample.points > 0 && sample.points % (sample.replicas * block_granularity) == 0 &&
                term.goal % block_granularity == 0,
            "a term has an impossible number of points");
    const std::size_t entries = sample.entries();
    sample.replica_sums = {unpacked(arrays, "replica_sums", sample.replicas * entries),
                           unpacked(arrays, "replica_sum_residuals", merged ? std::optional<std::size_t>() : 0)};
    sample.squares = {unpacked(arrays, "squares", entries),
                      unpacked(arrays, "square_residuals", sample.replica_sums.residuals.size() / sample.replicas)};
    require(sample.replica_sums.residuals.empty() || sample.replica_sums.residuals.size() == sample.replicas * entries,
            "a term has too many or too few residuals");
    sample.largest = unpacked(arrays, "largest", entries);
    return term;
}

void check_format(const Json& document, const std::string& origin) {
    if (!document.is_object() || !document.contains("format") || document.at("format") != format_name) {
        throw InputError(origin + ": this is not a result file of ewjets");
    }
    if (const std::uint64_t version = whole_number(document.at("format_version")); version != format_version) {
        throw InputError(fmt::format("{}: the file has format version {}, and this ewjets reads only version {}",
                                     origin, version, format_version));
    }
}

ResultData result_from_json(Json document, const std::string& origin) {
    check_format(document, origin);
    const auto stated = document.at("checksum").get<std::string>();
    document.erase("checksum");
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION  // a fuzzer cannot guess a checksum
    require(stated == checksum_of(document), "its content does not match its checksum");
#endif

    ResultData data;
    data.setup = setup_from_json(document.at("card"), origin);
    data.program_version = document.at("program_version").get<std::string>();
    data.stop_reason = named(document.at("stop_reason"), StopReason::merged);
    data.frozen = document.at("grids_frozen").get<bool>();
    for (const Json& seed : list_at(document, "seeds")) {
        require(data.seeds.empty() || data.seeds.back() < whole_number(seed), "its seeds are repeated or out of order");
        data.seeds.push_back(whole_number(seed));
    }
    for (const Json& term : list_at(document, "terms")) {
        data.terms.push_back(term_from_json(term, document.at("values").at(data.terms.size()),
                                            total_bin_count(data.setup), data.stop_reason == StopReason::merged));
    }
    return data;
}

}  // namespace

std::string Result::to_json() const {
    const std::optional<double> asked = precision_asked();
    Json document = {{"format", format_name},
                     {"format_version", format_version},
                     {"program_version", program_version()},
                     {"card", setup_to_json(setup())},
                     {"seeds", data_->seeds},
                     {"stop_reason", name_of(stop_reason())},
                     {"precision_asked", asked ? Json(*asked) : Json()},
                     {"precision_reached", precision_reached()},
                     {"grids_frozen", data_->frozen},
                     {"warnings", warnings()}};
    const std::vector<TermReport> reports = terms();
    for (std::size_t index = 0; index < reports.size(); ++index) {
        document["terms"].push_back(term_to_json(data_->terms[index], reports[index]));
        document["values"].push_back(packed_arrays(data_->terms[index]));
    }
    document["checksum"] = checksum_of(document);

    const Json packed = std::move(document["values"]);
    document.erase("values");
    std::string text = document.dump(1);
    text.replace(text.rfind('\n'), std::string::npos, ",\n \"values\": [");
    append_packed(text, packed);
    text += "\n ]\n}\n";
    return text;
}

Result Result::from_json(std::string_view text, const std::string& origin) {
    limits::check_nesting(text, origin);
    try {
        return Result(std::make_shared<ResultData>(result_from_json(Json::parse(text), origin)));
    } catch (const Json::parse_error& error) {
        throw InputError(fmt::format("{}: this is not a result file, or it is damaged: its JSON breaks off at byte {}",
                                     origin, error.byte));
    } catch (const Json::exception& error) {
        const std::string_view what = error.what();
        throw InputError(fmt::format("{}: the result file is damaged: {}", origin, what.substr(what.find("] ") + 2)));
    } catch (const std::invalid_argument& error) {
        throw InputError(fmt::format("{}: the result file is damaged: {}", origin, error.what()));
    }
}

void Result::save(const std::filesystem::path& path) const { write_file(path, to_json()); }

Result Result::load(const std::filesystem::path& path) {
    constexpr std::size_t most_bytes = 2048 * limits::mebibyte;  // a merged result with the most bins takes under half
    return from_json(read_text_file(path, most_bytes), path.string());
}

}  // namespace ewjets
