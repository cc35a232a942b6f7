// The one-loop amplitudes for a vector current that decays to q qbar and a massless boson (Bern, Dixon and Kosower,
// hep-ph/9708239). Take a quark line <a|...|b], a boson k of positive helicity and a lepton line <c|...|d].
// Loop over tree is then a quadratic with real coefficients in w = <bc><ak> / (<ac><bk>).

#include "amplitudes/photon_emission.hpp"
#include "amplitudes/qcd_loop_qqa.hpp"
#include "amplitudes/qcd_loop_qqg.hpp"
#include "numerics/dilog.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// The functions of one invariant y = s_ij / s.
struct InvariantFunctions {
    /// `rest` is 1 - y, summed from the other two invariants so that it keeps its digits.
    [[gnu::noinline]] InvariantFunctions(const Vec& fraction, const Vec& rest)
        : y(fraction),
          log_y(-xsimd::log1p(rest / y)),
          dilog_of_rest(dilog(rest)),
          l0(log_y / rest),
          l1((l0 + 1.0) / rest) {}

    Vec y;
    Vec log_y;
    Vec dilog_of_rest;
    Vec l0;
    Vec l1;
};

/// The finite part of a box with one massive leg.
Vec box_function(const InvariantFunctions& first, const InvariantFunctions& second) {
    return first.dilog_of_rest + second.dilog_of_rest + first.log_y * second.log_y - pi_squared / 6;
}

struct QuadraticInW {
    Vec constant;
    Vec linear;
    Vec quadratic;
};

/// Real parts of loop over tree at mu^2 = s, without colour factor, in units of alpha_s/(4 pi).
class CurrentDecay {
  public:
    explicit CurrentDecay(const SpinorProducts<3>& p, const Vec& inverse_s)
        : quarks_(inverse_s * p.s(0, 1), inverse_s * (p.s(0, 2) + p.s(1, 2))),
          with_boson_{{{inverse_s * p.s(0, 2), inverse_s * (p.s(0, 1) + p.s(1, 2))},
                       {inverse_s * p.s(1, 2), inverse_s * (p.s(0, 1) + p.s(0, 2))}}} {}

    /// The single poles; the double ones are -1 and -2.
    [[nodiscard]] Vec abelian_pole() const { return quarks_.log_y - 1.5; }
    [[nodiscard]] Vec leading_colour_pole() const { return with_boson_[0].log_y + with_boson_[1].log_y - 1.5; }

    /// The quark form factor at the mass of the pair.
    [[nodiscard]] Vec form_factor() const { return soft_part(quarks_) + 1.5 * quarks_.log_y - 4.0; }

    /// The gluon spans the boson's emission, or passes it by.
    [[nodiscard]] QuadraticInW abelian(FermionLine line) const {
        const InvariantFunctions& ak = with_boson_[line.angle];
        const InvariantFunctions& bk = with_boson_[line.square];
        const Vec box = box_function(quarks_, ak);
        return {soft_part(quarks_) - 4.0 - box_function(quarks_, bk) - box + ak.y * (bk.y * quarks_.l1 - 0.5),
                2.0 * box + bk.y * (2.0 * ak.l0 + quarks_.l0 + (bk.y - ak.y) * quarks_.l1),
                -box - bk.y * (ak.l0 + quarks_.l0 + bk.y * (0.5 * ak.l1 + quarks_.l1))};
    }

    [[nodiscard]] QuadraticInW leading_colour(FermionLine line) const {
        const InvariantFunctions& ak = with_boson_[line.angle];
        const InvariantFunctions& bk = with_boson_[line.square];
        return {soft_part(ak) + soft_part(bk) - box_function(ak, bk) - 4.0 + 0.5 * ak.y, bk.y * (2.0 * ak.l0 + 1.0),
                -0.5 * square(bk.y) * ak.l1};
    }

  private:
    /// The finite part of -(-y)^(-eps) / eps^2.
    [[nodiscard]] static Vec soft_part(const InvariantFunctions& f) { return 0.5 * (pi_squared - square(f.log_y)); }

    InvariantFunctions quarks_;
    std::array<InvariantFunctions, 2> with_boson_;
};

/// The quadratic times s_ac^2, the numerator of the squared tree, which takes away its pole.
ComplexVec times_tree_numerator(const QuadraticInW& ratio, const SpinorProducts<3>& p, FermionLine quarks,
                                std::size_t c) {
    constexpr std::size_t k = 2;
    const auto [a, b] = quarks;
    const Vec& s_ac = p.s(a, c);
    const ComplexVec w = (1.0 / p.s(b, k)) * (p.angle(b, c) * p.angle(a, k) * conj(p.angle(a, c) * p.angle(b, k)));
    const ComplexVec rest = (ratio.linear * s_ac) * w + ratio.quadratic * (w * w);
    return {ratio.constant * square(s_ac) + rest.re, rest.im};
}

/// What multiplies the tree when (mu^2/s)^eps is expanded, for poles of these sizes at mu^2 = s.
Laurent<Vec> with_scale(double pole2, const Vec& pole1, const Vec& scale_log) {
    return {Vec(pole2), pole1 + pole2 * scale_log, scale_log * (pole1 + 0.5 * pole2 * scale_log)};
}

}  // namespace

Laurent<ByHelicity<PhotonEmission>> qcd_loop_qqa(const Point<Vec, 3>& point, double mu2) {
    const SpinorProducts<3> p(point);
    const Vec inverse_s = 1.0 / point.s();
    const CurrentDecay decay(p, inverse_s);
    const PhotonEmission eikonals =
        (2 * c_f * 8 * colour_count * inverse_s / p.s(0, 1)) * squared_eikonals(p, p.s(0, 1));
    const std::array<QuadraticInW, 2> ratios = {decay.abelian(p.left_quark), decay.abelian(p.left_quark.reversed())};
    const Vec form_factor = decay.form_factor();

    // The two emissions have the same absorptive part, which therefore drops out of their interference.
    const auto loops = for_all_helicities<3>([&](FermionLine quarks, FermionLine leptons) -> PhotonEmission {
        const Vec initial = form_factor * square(p.s(quarks.angle, leptons.angle));
        const ComplexVec final = times_tree_numerator(ratios[quarks.angle], p, quarks, leptons.angle);
        const PhotonEmission tree = for_lines(eikonals, quarks, leptons);
        return {initial * tree.initial, final.re * tree.final,
                ComplexVec{0.5 * (initial + final.re), -0.5 * final.im} * tree.interference};
    });

    const Laurent<Vec> factors = with_scale(-1.0, decay.abelian_pole(), xsimd::log(mu2 * inverse_s));
    const ByHelicity<PhotonEmission> trees = tree_qqa(point);
    Laurent<ByHelicity<PhotonEmission>> result;
    for (const Helicity electron : helicities) {
        for (const Helicity quark : helicities) {
            const PhotonEmission tree = Vec(2 * c_f) * trees[electron][quark];
            result.pole2[electron][quark] = factors.pole2 * tree;
            result.pole1[electron][quark] = factors.pole1 * tree;
            result.finite[electron][quark] = factors.finite * tree + loops[electron][quark];
        }
    }
    return result;
}

Laurent<HelicityPair> qcd_loop_qqg(const Point<Vec, 3>& point, double mu2) {
    constexpr double abelian_colour = 2 * c_f - c_a;
    const SpinorProducts<3> p(point);
    const Vec inverse_s = 1.0 / point.s();
    const CurrentDecay decay(p, inverse_s);
    Laurent<Vec> factors =
        with_scale(-2 * c_a - abelian_colour, c_a * decay.leading_colour_pole() + abelian_colour * decay.abelian_pole(),
                   xsimd::log(mu2 * inverse_s));
    factors.pole1 -= gluon_anomalous_dimension;  // the counterterm of the coupling

    const Vec gluon_poles = 8 * colour_count * c_f * point.s() / (p.s(0, 2) * p.s(1, 2));
    const Vec zero(0.0);
    Laurent<HelicityPair> result{{zero, zero}, {zero, zero}, {zero, zero}};
    for (const FermionLine quarks : {p.left_quark, p.left_quark.reversed()}) {
        const QuadraticInW leading = decay.leading_colour(quarks);
        const QuadraticInW abelian = decay.abelian(quarks);
        const QuadraticInW ratio{c_a * leading.constant + abelian_colour * abelian.constant + factors.finite,
                                 c_a * leading.linear + abelian_colour * abelian.linear,
                                 c_a * leading.quadratic + abelian_colour * abelian.quadratic};
        for (const std::size_t c : {p.positron, p.electron}) {
            const auto member =
                (quarks.angle == 0) == (c == p.positron) ? &HelicityPair::equal : &HelicityPair::opposite;
            const Vec tree = gluon_poles * square(p.s(quarks.angle, c));
            result.pole2.*member += factors.pole2 * tree;
            result.pole1.*member += factors.pole1 * tree;
            result.finite.*member += gluon_poles * times_tree_numerator(ratio, p, quarks, c).re;
        }
    }
    return result;
}

}  // namespace ewjets::inline EWJETS_UNIT
