#pragma once

#include "amplitudes/trees.hpp"
#include "model/model.hpp"

/// Squared trees with four partons, in the conventions of trees.hpp and without a factor for identical particles.
/// Four quarks are ordered quark, antiquark, quark, antiquark.
namespace ewjets::inline EWJETS_UNIT {

[[nodiscard]] HelicityPair tree_qqgg(const Point<Vec, 4>& point);

/// The term in e^4 g_s^4 for two pairs of different flavours, by the helicities of the electron and the first quark.
[[nodiscard]] ByHelicity<Vec> tree_qqpp(const Point<Vec, 4>& point, const Model& model, double s, Flavour first,
                                        Flavour second);

/// The same for identical flavours.
[[nodiscard]] ByHelicity<Vec> tree_qqqq(const Point<Vec, 4>& point, const Model& model, double s, Flavour flavour);

/// The term in e^6 g_s^2 for identical flavours: the gluon's exchange times that of a photon or Z.
[[nodiscard]] ByFlavour<ByHelicity<Vec>> tree_qqqq_interference(const Point<Vec, 4>& point, const Model& model,
                                                                double s);

}  // namespace ewjets::inline EWJETS_UNIT
