#include "amplitudes/point_amplitudes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "amplitudes/electroweak_loop.hpp"
#include "amplitudes/point_kernels.hpp"
#include "io/text/words.hpp"
#include "numerics/constants.hpp"
#include "numerics/dispatch.hpp"

namespace ewjets {

EWJETS_DECLARE_FOR_ALL_UNITS(ByHelicity<PointValues> vectorised_amplitude(const Model&, const PointRequest&))

namespace {

/// How far, in units of the total energy, momenta may miss their mass shell or their sum rule.
constexpr double rounding_allowance = 1e-6;

struct KnownProcess {
    PointProcess kind;
    AmplitudeProcess description;
};

std::vector<KnownProcess> known_processes() {
    using enum PointProcess;
    const std::vector<std::string> tree = {"tree"};
    const std::vector<std::string> loop = {"tree", "pole2", "pole1", "finite"};
    const std::vector<std::string> ew_loop = {"tree", "pole2", "pole1", "finite", "weak"};
    return {
        {ew_qq, {"ew-qq", "q qbar with electroweak loops", 2, ew_loop}},
        {ew_qqg, {"ew-qqg", "q qbar g with electroweak loops", 3, ew_loop}},
        {qcd_qqa, {"qcd-qqa", "q qbar gamma with QCD loops", 3, loop}},
        {qcd_qqg, {"qcd-qqg", "q qbar g with QCD loops", 3, loop}},
        {qqga, {"tree-qqga", "q qbar g gamma", 4, tree}},
        {qqgg, {"tree-qqgg", "q qbar g g", 4, tree}},
        {qqqq, {"tree-qqqq", "q qbar q qbar through a gluon", 4, tree}},
        {qqpp, {"tree-qqpp", "q qbar q' qbar' through a gluon", 4, tree}},
        {qqqq_interference, {"tree-qqqq-interference", "q qbar q qbar, QCD times electroweak", 4, tree}},
    };
}

KnownProcess known_process(std::string_view name) {
    std::vector<std::string> names;
    for (const KnownProcess& process : known_processes()) {
        if (fold_name(process.description.name) == fold_name(name)) {
            return process;
        }
        names.push_back(process.description.name);
    }
    throw InputError(fmt::format("unknown process {}; did you mean '{}'? The processes are {}", in_quotes(name),
                                 nearest_name(name, names), fmt::join(names, ", ")));
}

/// Turns one row into a request, or says what is wrong with it.
class RowChecker {
  public:
    RowChecker(const KnownProcess& process, const AmplitudeRow& row, std::size_t index)
        : process_(process), row_(row), index_(index) {}

    [[nodiscard]] PointRequest request() const {
        if (std::abs(row_.electron) != 1) {
            refuse(fmt::format("the electron's helicity is {}; it must be -1 or 1", row_.electron));
        }
        if (std::abs(row_.quark) > 1) {
            refuse(fmt::format("the quark's helicity is {}; it must be -1, 1, or 0 for the sum", row_.quark));
        }
        const std::string letters = flavour_letters();
        const double sqrt_s = checked_energy();
        PointRequest request{process_.kind, flavour_of(letters.front()), flavour_of(letters.back()), sqrt_s,
                             repaired_momenta(sqrt_s)};
        check_separation(request.momenta);
        return request;
    }

  private:
    [[noreturn]] void refuse(const std::string& cause) const { throw AmplitudeRowError(index_, cause); }

    [[nodiscard]] static Flavour flavour_of(char letter) {
        return letter == 'b' ? bottom : letter == 'u' || letter == 'c' ? up : down;
    }

    [[nodiscard]] std::string flavour_letters() const {
        std::string letters = fold_name(row_.flavour);
        const bool known = letters.find_first_not_of("udscb") == std::string::npos;
        if (process_.kind == PointProcess::qqpp) {
            if (!known || letters.size() != 2 || letters[0] == letters[1]) {
                refuse(fmt::format("the flavour is {}; it must be two different ones of u, d, s, c and b, such as 'ud'",
                                   in_quotes(row_.flavour)));
            }
        } else if (!known || letters.size() != 1) {
            refuse(fmt::format("the flavour is {}; it must be u, d, s, c or b", in_quotes(row_.flavour)));
        }
        return letters;
    }

    [[nodiscard]] double checked_energy() const {
        if (row_.momenta.size() != process_.description.leg_count) {
            refuse(fmt::format("{} has {} final-state momenta, not {}", process_.description.name,
                               process_.description.leg_count, row_.momenta.size()));
        }
        Momentum<double> total{};
        for (std::size_t i = 0; i < row_.momenta.size(); ++i) {
            const Momentum<double>& p = row_.momenta[i];
            if (!std::isfinite(p.e * p.e + spatial_dot(p, p))) {
                refuse(fmt::format("the momentum of leg {} is not finite", i + 3));
            }
            if (p.e <= 0.0) {
                refuse(fmt::format("the energy of leg {} is {} GeV; it must be positive", i + 3, p.e));
            }
            total = total + p;
        }
        for (std::size_t i = 0; i < row_.momenta.size(); ++i) {
            const Momentum<double>& p = row_.momenta[i];
            const double length = std::sqrt(spatial_dot(p, p));
            if (length == 0.0 || std::abs(p.e - length) > rounding_allowance * total.e) {
                refuse(fmt::format("leg {} is not massless: its energy is {:.9g} GeV and its momentum {:.9g} GeV",
                                   i + 3, p.e, length));
            }
        }
        if (std::sqrt(spatial_dot(total, total)) > rounding_allowance * total.e) {
            refuse(fmt::format("momentum is not conserved: the final state adds up to ({:.3g}, {:.3g}, {:.3g}) GeV",
                               total.x, total.y, total.z));
        }
        return total.e;
    }

    /// Massless, boosted to their rest frame and scaled to the energy; soft legs and small angles keep their digits.
    [[nodiscard]] std::vector<Momentum<double>> repaired_momenta(double sqrt_s) const {
        std::vector<Momentum<double>> momenta = row_.momenta;
        Momentum<double> total{};
        for (Momentum<double>& p : momenta) {
            p.e = std::sqrt(spatial_dot(p, p));
            total = total + p;
        }
        const double mass = std::sqrt(dot(total, total));
        for (Momentum<double>& p : momenta) {
            const double energy = dot(total, p) / mass;
            p = p - ((p.e + energy) / (total.e + mass)) * total;
            p.e = energy;
            p = (sqrt_s / mass) * p;
        }
        return momenta;
    }

    void check_separation(const std::vector<Momentum<double>>& momenta) const {
        for (std::size_t i = 0; i < momenta.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Momentum<double> apart = (1.0 / momenta[i].e) * momenta[i] - (1.0 / momenta[j].e) * momenta[j];
                if (spatial_dot(apart, apart) < square(1e-14)) {
                    refuse(fmt::format("legs {} and {} are collinear, where amplitudes are singular", j + 3, i + 3));
                }
            }
        }
    }

    const KnownProcess& process_;
    const AmplitudeRow& row_;
    std::size_t index_;
};

/// Tables list a point once for each flavour and helicity; it is evaluated only once.
class ElectroweakRows {
  public:
    explicit ElectroweakRows(const Model& model) : model_(model) {}

    [[nodiscard]] ByHelicity<PointValues> operator()(const PointRequest& request, std::size_t row_index) {
        if (!is_last_point(request)) {
            evaluate(request);
        }
        if (point_.accuracy == LoopAccuracy::lost) {
            throw AmplitudeRowError(row_index, "the point is so nearly singular that its loops lose their accuracy");
        }
        ByHelicity<PointValues> values;
        for (const Helicity electron : helicities) {
            for (const Helicity quark : helicities) {
                const auto& [tree, full, weak] = point_.corrections[request.flavour][electron][quark];
                values[electron][quark] = {
                    tree, {tree * full.pole2, tree * full.pole1, tree * full.finite}, tree * weak};
            }
        }
        return values;
    }

  private:
    [[nodiscard]] bool is_last_point(const PointRequest& request) const {
        return std::equal(request.momenta.begin(), request.momenta.end(), last_.momenta.begin(), last_.momenta.end(),
                          [](const auto& a, const auto& b) { return a.x == b.x && a.y == b.y && a.z == b.z; });
    }

    void evaluate(const PointRequest& request) {
        if (!loop_ || request.sqrt_s != last_.sqrt_s) {
            loop_.emplace(model_, request.sqrt_s);
        }
        const double beam = request.sqrt_s / 2;
        const auto& p = request.momenta;
        point_ = p.size() == 2 ? loop_->qq({beam, beam, {p[0], p[1]}}) : loop_->qqg({beam, beam, {p[0], p[1], p[2]}});
        last_ = request;
    }

    const Model& model_;
    std::optional<ElectroweakLoop> loop_;
    PointRequest last_;
    ElectroweakPoint point_;
};

/// The columns of one row, for the helicities that it asks for.
std::vector<double> row_values(const ByHelicity<PointValues>& values, const AmplitudeRow& row,
                               std::size_t column_count) {
    std::vector<double> columns(5, 0.0);
    for (const Helicity quark : helicities) {
        if (row.quark == 0 || (row.quark < 0) == (quark == left)) {
            const PointValues& v = values[row.electron < 0 ? left : right][quark];
            columns = {columns[0] + v.tree, columns[1] + v.loop.pole2, columns[2] + v.loop.pole1,
                       columns[3] + v.loop.finite, columns[4] + v.weak};
        }
    }
    columns.resize(column_count);
    for (std::size_t i = 1; i < column_count; ++i) {
        columns[i] /= columns[0];
    }
    return columns;
}

}  // namespace

std::vector<AmplitudeProcess> amplitude_processes() {
    std::vector<AmplitudeProcess> processes;
    for (const KnownProcess& process : known_processes()) {
        processes.push_back(process.description);
    }
    return processes;
}

AmplitudeProcess find_amplitude_process(std::string_view name) { return known_process(name).description; }

std::vector<std::vector<double>> evaluate_amplitudes(std::string_view process, const ModelInputs& inputs,
                                                     const std::vector<AmplitudeRow>& rows) {
    const KnownProcess known = known_process(process);
    std::vector<PointRequest> requests;
    requests.reserve(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        requests.push_back(RowChecker(known, rows[i], i).request());
    }

    const Model model(inputs);
    const auto& vectorised = EWJETS_ON_UNIT(preferred_vector_unit(), vectorised_amplitude);
    const bool is_electroweak = known.kind == PointProcess::ew_qq || known.kind == PointProcess::ew_qqg;
    ElectroweakRows electroweak(model);
    std::vector<std::vector<double>> results;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const ByHelicity<PointValues> values =
            is_electroweak ? electroweak(requests[i], i) : vectorised(model, requests[i]);
        results.push_back(row_values(values, rows[i], known.description.columns.size()));
        if (!std::all_of(results.back().begin(), results.back().end(), [](double x) { return std::isfinite(x); })) {
            throw AmplitudeRowError(i, results.back().front() == 0.0
                                           ? "the tree vanishes for these helicities, so loop over tree has no value"
                                           : "the amplitude is singular at this point");
        }
    }
    return results;
}

}  // namespace ewjets
