#include "io/plot/corrections.hpp"

#include <cmath>

namespace ewjets::plot {
namespace {

using MaybeEstimate = std::optional<Estimate>;

MaybeEstimate combined(const MaybeEstimate& one, const MaybeEstimate& other, double sign = 1) {
    if (!one || !other) {
        return std::nullopt;
    }
    return Estimate{one->value + sign * other->value, std::hypot(one->error, other->error)};
}

/// By eq. `deltaEW`, rel_ew = photon + rel_nlo - rel_nlo of sigma_had, with the alpha_s that rel_ew uses.
MaybeEstimate photon_correction(const Cells& bin, const Cells& total) {
    const MaybeEstimate& gamma = bin["gamma"];
    const MaybeEstimate rest = combined(combined(bin["rel_ew"], bin["rel_nlo"], -1), total["rel_nlo"]);
    if (!gamma || !rest) {
        return std::nullopt;
    }
    return gamma->value == 0 ? Estimate{} : Estimate{rest->value, std::abs(rest->value * gamma->error / gamma->value)};
}

}  // namespace

std::string correction_name(Correction correction) {
    switch (correction) {
        case Correction::weak:
            return "weak";
        case Correction::photon:
            return "qq\u0304\u03b3";
        case Correction::full:
            return "full O(\u03b1)";
        case Correction::with_higher_order_isr:
            return "with higher-order ISR";
        default:
            return "four quarks";
    }
}

std::optional<Estimate> relative_correction(const Cells& bin, const Cells& total, Correction correction,
                                            Normalisation normalisation) {
    const bool over_born = normalisation == Normalisation::born;
    const MaybeEstimate full = over_born ? combined(bin["rel_nlo"], photon_correction(bin, total)) : bin["rel_ew"];
    switch (correction) {
        case Correction::weak:
            return over_born ? bin["rel_weak"] : combined(bin["rel_weak"], total["rel_weak"], -1);
        case Correction::photon:
            return photon_correction(bin, total);
        case Correction::full:
            return full;
        case Correction::with_higher_order_isr:
            return combined(full, bin[over_born ? "rel_ll" : "rel_ew_ll"]);
        default:
            return bin["rel_four_quark"];
    }
}

std::optional<Estimate> total_correction(const Cells& total, Correction correction) {
    switch (correction) {
        case Correction::weak:
            return total["rel_weak"];
        case Correction::full:
            return total["rel_nlo"];
        case Correction::with_higher_order_isr:
            return combined(total["rel_nlo"], total["rel_ll"]);
        default:
            return std::nullopt;
    }
}

}  // namespace ewjets::plot
