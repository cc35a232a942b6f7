#include "results/expansion.hpp"

#include <fmt/core.h>

#include "ewjets/error.hpp"
#include "model/strong_coupling.hpp"
#include "numerics/constants.hpp"

namespace ewjets {
namespace {

/// The corrections of a bin or of the hadronic cross section, over `born`.
RelativeCorrections corrections_over(const Linearised& born, const Integrals& integrals, Target target, std::size_t bin,
                                     double alpha) {
    const auto ratio = [&](Coefficient which) { return integrals.coefficient(target, which, bin) / born; };
    const Linearised weak = alpha * ratio(Coefficient::weak);
    const Linearised four_quark = alpha * ratio(Coefficient::four_quark);
    return {.weak = weak,
            .nlo = weak + alpha * ratio(Coefficient::photonic) + four_quark,
            .four_quark = four_quark,
            .first_ll = ratio(Coefficient::isr_first),
            .ll = ratio(Coefficient::isr_higher)};
}

}  // namespace

ExpansionParameters::ExpansionParameters(const ModelInputs& inputs, double sqrt_s)
    : alpha(1 / (2 * pi * inputs.inverse_alpha)) {
    const StrongCoupling coupling(inputs);
    const auto five_flavours = coupling.five_flavours(sqrt_s);
    const auto with_top = coupling.with_top(sqrt_s);
    if (!five_flavours || !with_top) {
        throw InputError(
            fmt::format("with alpha_s(MZ) = {}, QCD is not perturbative at {} GeV", inputs.alpha_s_mz, sqrt_s));
    }
    alpha_s_five_flavours = *five_flavours / (2 * pi);
    alpha_s_with_top = *with_top / (2 * pi);
}

TotalExpansion::TotalExpansion(const Integrals& integrals, const Corrections& corrections,
                               const ExpansionParameters& parameters)
    : born(integrals.coefficient(Target::total, Coefficient::born)) {
    if (born.value != 0 && corrections.ew) {
        relative = corrections_over(born, integrals, Target::total, 0, parameters.alpha);
    }
    if (born.value != 0 && corrections.qcd) {
        k1 = integrals.coefficient(Target::total, Coefficient::qcd) / born;
    }
}

BinExpansion::BinExpansion(const Integrals& integrals, std::size_t bin, const TotalExpansion& total,
                           const ExpansionParameters& parameters) {
    if (total.born.value == 0) {
        return;
    }
    const auto coefficient = [&](Coefficient which) { return integrals.coefficient(Target::bins, which, bin); };
    const Linearised born = coefficient(Coefficient::born);
    a = born / total.born;
    if (total.k1) {
        b = coefficient(Coefficient::qcd) / total.born;
    }
    if (!total.relative) {
        return;
    }
    const RelativeCorrections& hadronic = *total.relative;
    const RelativeCorrections absolute = corrections_over(total.born, integrals, Target::bins, bin, parameters.alpha);
    gamma = coefficient(Coefficient::gamma) / total.born;
    delta_a = absolute.nlo / parameters.alpha;

    // Equations `deltaEW` and `deltaEWLL`, without delta_gamma and the factor alpha_s / (2 pi).
    const Linearised first_order = absolute.nlo - *a * hadronic.nlo;
    const Linearised higher_orders =
        absolute.ll - *a * hadronic.ll + (*a * hadronic.first_ll - absolute.first_ll) * hadronic.first_ll;
    normalised_ew = first_order + higher_orders;
    normalised_weak = absolute.weak - *a * hadronic.weak;
    if (born.value != 0) {
        relative = corrections_over(born, integrals, Target::bins, bin, parameters.alpha);
        rel_ew = (parameters.alpha / parameters.alpha_s_with_top * *gamma + first_order) / *a;
        rel_ew_ll = higher_orders / *a;
    }
}

}  // namespace ewjets
