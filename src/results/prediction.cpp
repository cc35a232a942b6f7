#include "ewjets/prediction.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "model/model.hpp"
#include "model/strong_coupling.hpp"
#include "numerics/constants.hpp"
#include "results/expansion.hpp"
#include "results/qcd_series.hpp"

namespace ewjets {
namespace {

struct ScaleChoice {
    double scale;     ///< mu / sqrt(s)
    double coupling;  ///< alpha_s(mu) / (2 pi)
};

/// A bin over sigma_had at one scale.
struct NormalisedBin {
    std::vector<Linearised> orders;
    Quantity qcd;
    Quantity additive;
    Quantity product;
};

/// Turns the quantities of one row into cells.
struct RowWriter {
    const Integrals& integrals;
    std::size_t bin;
    double nnlo_error;
    Cells cells;

    void set(std::string_view column, const Quantity& quantity) {
        if (quantity) {
            const double from_nnlo = quantity->slopes[Linearised::nnlo_index] * nnlo_error;
            const double error = std::sqrt(integrals.variance(*quantity, bin) + square(from_nnlo));
            cells.set(column, Estimate{quantity->value + 0.0, error});  // + 0.0 turns -0 into 0
        }
    }

    void set_relative(const RelativeCorrections& relative) {
        set("rel_weak", relative.weak);
        set("rel_nlo", relative.nlo);
        set("rel_ll", relative.ll);
    }

    /// The first of `scales` is the central one.
    void set_band(const std::string& column, const std::vector<NormalisedBin>& scales,
                  Quantity NormalisedBin::*member) {
        const auto [lowest, highest] = std::minmax_element(scales.begin(), scales.end(), [&](auto& x, auto& y) {
            return (x.*member).value_or(0).value < (y.*member).value_or(0).value;
        });
        set(column, scales.front().*member);
        set(column + "_min", (*lowest).*member);
        set(column + "_max", (*highest).*member);
    }
};

Cells empty_cells(const std::vector<Column>& columns) {
    Cells cells;
    for (const Column& column : columns) {
        cells.set(column.name, std::nullopt);
    }
    return cells;
}

void check_options(const Setup& setup, const PredictionOptions& options) {
    if (options.alpha_s_mz && !(*options.alpha_s_mz >= 0.01 && *options.alpha_s_mz <= 0.3)) {
        throw InputError(fmt::format("alpha_s(MZ) is {}, but must lie between 0.01 and 0.3", *options.alpha_s_mz));
    }
    if (!(options.scale >= 1e-3 && options.scale <= 1e3)) {
        throw InputError(
            fmt::format("the scale over sqrt(s) is {}, but must lie between 0.001 and 1000", options.scale));
    }
    if (!(options.band >= 1 && options.band <= 100)) {
        throw InputError(fmt::format("the band's factor is {}, but must lie between 1 and 100", options.band));
    }
    if (!options.nnlo.empty() && !setup.run.corrections.qcd) {
        throw InputError("NNLO coefficients need the NLO ones, and this result was run without the correction \"qcd\"");
    }
    for (const auto& [index, coefficients] : options.nnlo) {
        if (index >= setup.histograms.size() || coefficients.size() != setup.histograms[index].bin_count()) {
            throw InputError(fmt::format("the result has no histogram {} with {} bins for the NNLO coefficients", index,
                                         coefficients.size()));
        }
    }
}

/// The central scale, then the ends of the band.
std::vector<ScaleChoice> scale_choices(const ModelInputs& inputs, double sqrt_s, const PredictionOptions& options) {
    const StrongCoupling coupling(inputs);
    std::vector<ScaleChoice> choices;
    for (const double scale : {options.scale, options.scale / options.band, options.scale * options.band}) {
        const auto alpha_s = coupling.five_flavours(scale * sqrt_s);
        if (!alpha_s) {
            throw InputError(fmt::format("with alpha_s(MZ) = {}, QCD is not perturbative at the scale {:.3g} GeV",
                                         inputs.alpha_s_mz, scale * sqrt_s));
        }
        choices.push_back({scale, *alpha_s / (2 * pi)});
    }
    return choices;
}

std::vector<std::string> notes_on(const Setup& setup, const PredictionOptions& options, const TotalExpansion& total) {
    std::vector<std::string> notes;
    if (total.born.value == 0) {
        notes.emplace_back("The Born cross section vanishes with these beams and cuts, so no ratio to it exists.");
    }
    if (!options.nnlo.empty() && setup.selection.cos_theta_max < 1) {
        notes.push_back(fmt::format("A, B and K_1 hold for the angular cut of {}, but K_2 and C are uncut.",
                                    setup.selection.cos_theta_max));
    }
    return notes;
}

/// What all rows of a prediction share.
struct Predictor {
    const Integrals& integrals;
    const ExpansionParameters& parameters;
    const TotalExpansion& total;
    std::vector<ScaleChoice> scales;
    bool weak_only;
    Cells empty_row = empty_cells(bin_columns());

    [[nodiscard]] Cells total_row() const {
        RowWriter row{integrals, 0, 0, empty_cells(total_columns())};
        row.set("born", total.born);
        row.set("K1", total.k1);
        if (total.relative) {
            row.set_relative(*total.relative);
        }
        return row.cells;
    }

    /// `constant` is the term without any coupling: 1 for the two-jet rate, else 0.
    [[nodiscard]] NormalisedBin normalised(const BinExpansion& bin, const QcdSeries& series, const ScaleChoice& choice,
                                           double constant) const {
        NormalisedBin result{series.partial_sums(choice.coupling, choice.scale), {}, {}, {}};
        const Linearised leading = result.orders.front();
        const Linearised qcd = result.orders.back();
        for (Linearised& order : result.orders) {
            order = constant + order;
        }
        result.qcd = constant + qcd;
        if (bin.normalised_weak && bin.normalised_ew && bin.gamma) {
            const Linearised ew = weak_only ? choice.coupling * *bin.normalised_weak
                                            : choice.coupling * *bin.normalised_ew + parameters.alpha * *bin.gamma;
            result.additive = constant + qcd + ew;
            if (leading.value != 0) {
                result.product = constant + qcd * (1 + ew / leading);
            }
        }
        return result;
    }

    [[nodiscard]] Cells bin_row(std::size_t index, const std::optional<Estimate>& nnlo, double constant) const {
        const BinExpansion bin(integrals, index, total, parameters);
        RowWriter row{integrals, index, nnlo ? nnlo->error : 0.0, empty_row};
        if (!bin.a) {
            return row.cells;
        }
        row.set("A", bin.a);
        row.set("B", bin.b);
        row.set("gamma", bin.gamma);
        row.set("delta_A", bin.delta_a);
        row.set("rel_ew", bin.rel_ew);
        row.set("rel_ew_ll", bin.rel_ew_ll);
        if (bin.relative) {
            row.set_relative(*bin.relative);
            row.set("rel_four_quark", bin.relative->four_quark);
        }

        const Quantity c = nnlo ? Quantity(Linearised(nnlo->value, Linearised::nnlo_index)) : std::nullopt;
        const QcdSeries series(*bin.a, bin.b, c, total.k1);
        std::vector<NormalisedBin> at_scales;
        at_scales.reserve(scales.size());
        for (const ScaleChoice& choice : scales) {
            at_scales.push_back(normalised(bin, series, choice, constant));
        }
        constexpr std::array order_columns{"qcd_lo", "qcd_nlo", "qcd_nnlo"};
        for (std::size_t order = 0; order < at_scales.front().orders.size(); ++order) {
            row.set(order_columns.at(order), at_scales.front().orders[order]);
        }
        row.set_band("qcd", at_scales, &NormalisedBin::qcd);
        row.set_band("additive", at_scales, &NormalisedBin::additive);
        row.set_band("product", at_scales, &NormalisedBin::product);
        return row.cells;
    }
};

}  // namespace

Prediction predict(const Result& result, const PredictionOptions& options) {
    const Setup& setup = result.setup();
    check_options(setup, options);
    const double sqrt_s = collision_energy(setup);
    ModelInputs inputs = setup.model;
    inputs.alpha_s_mz = options.alpha_s_mz.value_or(inputs.alpha_s_mz);

    const Integrals integrals(result.data().terms);
    const ExpansionParameters parameters(inputs, sqrt_s);
    const TotalExpansion total(integrals, setup.run.corrections, parameters);
    const Predictor predictor{integrals, parameters, total, scale_choices(inputs, sqrt_s, options), options.weak_only};

    Prediction prediction{.sqrt_s = sqrt_s,
                          .alpha_s = 2 * pi * predictor.scales.front().coupling,
                          .total = predictor.total_row(),
                          .histograms = {},
                          .notes = notes_on(setup, options, total)};
    std::size_t slot = 0;
    for (const Histogram& histogram : setup.histograms) {
        const auto nnlo = options.nnlo.find(prediction.histograms.size());
        const double constant = histogram.observable == Observable::r2 ? 1 : 0;
        HistogramPrediction rows{histogram, name_of(histogram), {}, options.weak_only};
        for (std::size_t bin = 0; bin < histogram.bin_count(); ++bin) {
            const auto [lo, hi] = bin_range(histogram, bin);
            const auto c = nnlo == options.nnlo.end() ? std::nullopt : std::optional(nnlo->second[bin]);
            rows.bins.push_back({lo, hi, predictor.bin_row(slot++, c, constant)});
        }
        prediction.histograms.push_back(std::move(rows));
    }
    return prediction;
}

}  // namespace ewjets
