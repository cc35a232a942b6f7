#include "amplitudes/point_kernels.hpp"

#include "amplitudes/four_partons.hpp"
#include "amplitudes/qcd_loop_qqa.hpp"
#include "amplitudes/qcd_loop_qqg.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

template <std::size_t N>
Point<Vec, N> in_every_lane(const PointRequest& request) {
    Point<Vec, N> point{Vec(request.sqrt_s / 2), Vec(request.sqrt_s / 2), {}};
    for (std::size_t i = 0; i < N; ++i) {
        const Momentum<double>& p = request.momenta.at(i);
        point.out[i] = {Vec(p.e), Vec(p.x), Vec(p.y), Vec(p.z)};
    }
    return point;
}

/// Gives the squares of trees.hpp their couplings, for one pair of helicities.
struct PointCouplings {
    const Model& model;
    const PointRequest& request;
    Helicity electron;
    Helicity quark;

    [[nodiscard]] std::complex<double> exchange(double s) const {
        return model.exchange(request.flavour, electron, quark, s);
    }

    double operator()(const ByHelicity<Vec>& complete) const { return lane(complete[electron][quark], 0); }

    double operator()(const HelicityPair& squares) const {
        return std::norm(exchange(square(request.sqrt_s))) *
               lane(electron == quark ? squares.equal : squares.opposite, 0);
    }

    [[gnu::noinline]] double operator()(const ByHelicity<PhotonEmission>& squares) const {
        Momentum<double> hadrons = request.momenta.front();
        for (std::size_t i = 1; i + 1 < request.momenta.size(); ++i) {
            hadrons = hadrons + request.momenta[i];
        }
        const std::complex<double> initial = electron_type.charge * exchange(dot(hadrons, hadrons));
        const std::complex<double> final = quark_types[request.flavour].charge * exchange(square(request.sqrt_s));
        const PhotonEmission& parts = squares[electron][quark];
        const std::complex<double> interference(lane(parts.interference.re, 0), lane(parts.interference.im, 0));
        return std::norm(initial) * lane(parts.initial, 0) + std::norm(final) * lane(parts.final, 0) +
               2 * std::real(initial * std::conj(final) * interference);
    }
};

template <class Squares>
ByHelicity<PointValues> with_couplings(const Model& model, const PointRequest& request, const Squares& tree,
                                       const Laurent<Squares>* loop = nullptr) {
    ByHelicity<PointValues> values;
    for (const Helicity electron : helicities) {
        for (const Helicity quark : helicities) {
            const PointCouplings couple{model, request, electron, quark};
            values[electron][quark].tree = couple(tree);
            if (loop != nullptr) {
                values[electron][quark].loop = {couple(loop->pole2), couple(loop->pole1), couple(loop->finite)};
            }
        }
    }
    return values;
}

}  // namespace

ByHelicity<PointValues> vectorised_amplitude(const Model& model, const PointRequest& request) {
    const double s = square(request.sqrt_s);
    if (request.process == PointProcess::qcd_qqa) {
        const Point<Vec, 3> point = in_every_lane<3>(request);
        const auto loop = qcd_loop_qqa(point, s);
        return with_couplings(model, request, tree_qqa(point), &loop);
    }
    if (request.process == PointProcess::qcd_qqg) {
        const Point<Vec, 3> point = in_every_lane<3>(request);
        const auto loop = qcd_loop_qqg(point, s);
        return with_couplings(model, request, tree_qqg(point), &loop);
    }
    const Point<Vec, 4> point = in_every_lane<4>(request);
    switch (request.process) {
        case PointProcess::qqga:
            return with_couplings(model, request, tree_qqga(point));
        case PointProcess::qqgg:
            return with_couplings(model, request, tree_qqgg(point));
        case PointProcess::qqqq:
            return with_couplings(model, request, tree_qqqq(point, model, s, request.flavour));
        case PointProcess::qqpp:
            return with_couplings(model, request, tree_qqpp(point, model, s, request.flavour, request.second_flavour));
        case PointProcess::qqqq_interference:
            return with_couplings(model, request, tree_qqqq_interference(point, model, s)[request.flavour]);
        default:
            throw std::logic_error("the electroweak loops are not vectorised");
    }
}

}  // namespace ewjets::inline EWJETS_UNIT
