#include "io/blha/contract.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "ewjets/error.hpp"
#include "io/text/numbers.hpp"
#include "io/text/records.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets::blha {
namespace {

using Words = std::vector<std::string>;

constexpr int electron_code = 11;
constexpr int gluon_code = 21;
constexpr int photon_code = 22;
constexpr int bottom_code = 5;

/// The final states in our order of legs: 'q' and 'p' are quark pairs of two flavours, 'g' a gluon, 'a' a photon.
std::vector<std::pair<std::string, Amplitude>> offered_amplitudes() {
    return {{"q", {"ew-qq", Loop::ew, 0, 2}},
            {"qg", {"qcd-qqg", Loop::qcd, 1, 2}},
            {"qg", {"ew-qqg", Loop::ew, 1, 2}},
            {"qa", {"qcd-qqa", Loop::qcd, 0, 3}},
            {"qga", {"tree-qqga", Loop::none, 1, 3}},
            {"qgg", {"tree-qqgg", Loop::none, 2, 2, 0.5}},
            {"qp", {"tree-qqpp", Loop::none, 2, 2}},
            {"qq", {"tree-qqqq", Loop::none, 2, 2, 0.25}},
            {"qq", {"tree-qqqq-interference", Loop::none, 1, 3, 0.25}}};
}

/// What the lines so far have asked for.
struct Request {
    bool tree = false;
    Loop loop = Loop::qcd;
    std::optional<int> alpha_s_power{};
    std::optional<int> alpha_power{};
};

Words words_of(std::string_view text) {
    std::string spaced(text);
    std::erase(spaced, '"');
    if (const auto arrow = spaced.find("->"); arrow != std::string::npos) {
        spaced.replace(arrow, 2, " -> ");
    }
    const std::vector<Record> records = split_records(spaced, ' ', "the line");
    return records.empty() ? Words{} : records.front().cells;
}

int whole_number(const std::string& word) {
    const std::optional<double> number = parse_number(word);
    if (!number || *number != std::round(*number) || std::abs(*number) > 1e9) {
        throw InputError(fmt::format("{} is not a whole number", in_quotes(word)));
    }
    return static_cast<int>(*number);
}

/// The index of the one value of an option.
std::size_t chosen_value(const Words& words, const Words& supported) {
    const auto found = std::ranges::find(supported, words.size() == 2 ? lower_case(words[1]) : "", lower_case);
    if (found == supported.end()) {
        throw InputError(fmt::format("{} must be {}", words[0], fmt::join(supported, " or ")));
    }
    return static_cast<std::size_t>(found - supported.begin());
}

void check_massive_particles(const Words& words) {
    for (std::size_t i = 1; i < words.size(); ++i) {
        if (const int code = std::abs(whole_number(words[i])); code != 6 && (code < 23 || code > 25)) {
            throw InputError(fmt::format("particle {} is massless here; only top, Z, W and Higgs have a mass", code));
        }
    }
}

void apply_option(const Words& words, Request& request) {
    // The ratio of loop to Born is the same in the schemes CDR and 't Hooft-Veltman.
    const std::map<std::string, Words> fixed{
        {"interfaceversion", {"BLHA2"}},         {"model", {"SMdiag"}},
        {"irregularisation", {"CDR", "tHV"}},    {"widthscheme", {"ComplexMass"}},
        {"ewscheme", {"alphaGF", "OLPDefined"}}, {"matrixelementsquaretype", {"CHsummed"}},
        {"subdividesubprocess", {"no", "false"}}};
    const std::string key = lower_case(words[0]);
    const std::string coupling = key == "couplingpower" && words.size() == 3 ? lower_case(words[1]) : "";
    if (fixed.contains(key)) {
        chosen_value(words, fixed.at(key));
    } else if (key == "amplitudetype") {
        request.tree = chosen_value(words, {"Loop", "Tree"}) == 1;
    } else if (key == "correctiontype") {
        request.loop = chosen_value(words, {"QCD", "EW"}) == 0 ? Loop::qcd : Loop::ew;
    } else if (coupling == "qcd" || (key == "alphaspower" && words.size() == 2)) {
        request.alpha_s_power = whole_number(words.back());
    } else if (coupling == "qed" || coupling == "ew" || (key == "alphapower" && words.size() == 2)) {
        request.alpha_power = whole_number(words.back());
    } else if (key == "massiveparticles") {
        check_massive_particles(words);
    } else {
        throw InputError(fmt::format("unknown option {}", in_quotes(words[0])));
    }
}

/// Fills in flavour and legs, and returns the final state as offered_amplitudes() spells it.
std::string order_legs(std::vector<int> codes, Subprocess& subprocess) {
    const auto take = [&](int code) {
        const auto found = std::find(codes.begin() + 2, codes.end(), code);
        if (found != codes.end()) {
            subprocess.legs.push_back(static_cast<std::size_t>(found - codes.begin()));
            *found = 0;
        }
        return found != codes.end();
    };
    std::string state;
    for (int quark = 1; quark <= bottom_code; ++quark) {
        const char letter = std::string_view("duscb").at(static_cast<std::size_t>(quark - 1));
        while (take(quark)) {
            subprocess.flavour += subprocess.flavour.ends_with(letter) ? "" : std::string(1, letter);
            state += !take(-quark) ? '?' : subprocess.flavour.size() == 1 ? 'q' : 'p';
        }
    }
    while (take(gluon_code)) {
        state += 'g';
    }
    while (take(photon_code)) {
        state += 'a';
    }
    return subprocess.legs.size() + 2 == codes.size() ? state : "?";
}

Subprocess subprocess_for(Words words, const Request& request) {
    constexpr std::size_t most_legs = 6;
    const bool two_beams = words.size() > 3 && words.size() <= most_legs + 1 && words[2] == "->";
    std::erase(words, "->");
    std::vector<int> codes(words.size());
    std::ranges::transform(words, codes.begin(), whole_number);
    if (!two_beams || codes.size() < 2 || std::abs(codes[0]) != electron_code || codes[1] != -codes[0]) {
        throw InputError("a process must be 11 -11 -> two to four particles");
    }
    Subprocess subprocess;
    subprocess.electron = codes[0] == electron_code ? 0 : 1;
    const std::string state = order_legs(codes, subprocess);
    for (const auto& [offered, amplitude] : offered_amplitudes()) {
        if (offered == state && (request.tree || amplitude.loop == request.loop) &&
            request.alpha_s_power.value_or(amplitude.alpha_s_power) == amplitude.alpha_s_power &&
            request.alpha_power.value_or(amplitude.alpha_power) == amplitude.alpha_power) {
            subprocess.amplitude = amplitude;
            subprocess.amplitude.loop = request.tree ? Loop::none : request.loop;
            return subprocess;
        }
    }
    throw InputError(
        "no amplitude for this final state with this AmplitudeType, CorrectionType and powers of the couplings");
}

std::string answer_line(const Words& words, const Words& earlier_answer, Request& request, Contract& contract) {
    if (std::ranges::count(words, "->") == 0) {
        apply_option(words, request);
        return "OK";
    }
    const int next = contract.subprocesses.empty() ? 1 : contract.subprocesses.rbegin()->first + 1;
    const int label = earlier_answer.size() == 2 && earlier_answer[0] == "1" ? whole_number(earlier_answer[1]) : next;
    if (!contract.subprocesses.emplace(label, subprocess_for(words, request)).second) {
        throw InputError(fmt::format("the label {} is taken", label));
    }
    return fmt::format("1 {}", label);
}

}  // namespace

Contract answer_order(std::string_view order, const std::string& source) {
    Contract contract;
    Request request;
    std::size_t number = 0;
    for (const std::string_view line : split_lines(order)) {
        ++number;
        const std::string_view content = line.substr(0, line.find('#'));
        const std::size_t bar = std::min(content.find('|'), content.size());
        const std::string_view asked = trim(content.substr(0, bar));
        try {
            const Words words = words_of(asked);
            const Words earlier_answer = words_of(content.substr(std::min(bar + 1, content.size())));
            contract.text +=
                words.empty() ? fmt::format("{}\n", line)
                              : fmt::format("{} | {}\n", asked, answer_line(words, earlier_answer, request, contract));
        } catch (const InputError& error) {
            contract.text += fmt::format("{} | Error: {}\n", asked, error.what());
            contract.refusals.push_back(fmt::format("{}:{}: {}", source, number, error.what()));
        }
    }
    if (contract.subprocesses.empty() && contract.refusals.empty()) {
        contract.refusals.push_back(fmt::format("{}: no process, such as 11 -11 -> 1 -1 21", source));
    }
    return contract;
}

}  // namespace ewjets::blha
