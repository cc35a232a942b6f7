#include "amplitudes/electroweak_loop.hpp"

#include <cmath>
#include <stdexcept>

#include "amplitudes/electroweak/process.hpp"

namespace ewjets {

struct ElectroweakLoop::AtFixedEnergy {
    AtFixedEnergy(const Model& model, double sqrt_s, const Regulators& regulators, const LoopOptions& options)
        : setting(model, sqrt_s, regulators, options), two_jets(setting), three_jets(setting) {}

    template <std::size_t N>
    [[nodiscard]] ew::Legs legs(const Point<double, N>& point) const {
        if (std::abs(point.s() / setting.s - 1.0) > 1e-8) {
            throw std::invalid_argument("the point's energy is not that of the electroweak loop");
        }
        return {setting.s, point.electron_energy, point.out};
    }

    ew::Setting setting;
    ew::Process<ew::TwoJetDiagrams> two_jets;
    ew::Process<ew::ThreeJetDiagrams> three_jets;
};

ElectroweakLoop::ElectroweakLoop(const Model& model, double sqrt_s, const Regulators& regulators,
                                 const LoopOptions& options)
    : fixed_(std::make_shared<const AtFixedEnergy>(model, sqrt_s, regulators, options)) {}

ElectroweakPoint ElectroweakLoop::qq(const Point<double, 2>& point) const {
    return fixed_->two_jets(fixed_->legs(point));
}

ElectroweakPoint ElectroweakLoop::qqg(const Point<double, 3>& point) const {
    return fixed_->three_jets(fixed_->legs(point));
}

}  // namespace ewjets
