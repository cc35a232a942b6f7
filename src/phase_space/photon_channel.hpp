#pragma once

#include <span>

#include "phase_space/partons.hpp"
#include "phase_space/photon_windows.hpp"

/// N partons and a photon. The photon takes its energy first, and the partons share the rest.
/// A channel stands also for its images under quark <-> antiquark and z <-> -z, and carries their weight.
namespace ewjets::inline EWJETS_UNIT {

/// The particle near which a channel puts the photon.
enum class Partner {
    electron,
    quark,            ///< with the gluon, if any, nearer to the antiquark
    quark_and_gluon,  ///< the quark again, with the gluon nearer to it
};

template <std::size_t N>
class PhotonChannel {
  public:
    static constexpr std::size_t dimensions = N == 2 ? 4 : 7;

    PhotonChannel(double sqrt_s, const PhotonWindow& window, Partner partner, const Reach& reach);

    /// The weight includes this channel's share of the point; the shares of one window's channels add up to 1.
    [[nodiscard]] WeightedPoint<N + 1> operator()(std::span<const Vec> u) const;

  private:
    [[nodiscard]] Vec share(const Point<Vec, N + 1>& point) const;

    double sqrt_s_;
    PhotonWindow window_;
    Partner partner_;
    Map to_beam_;     ///< 1 - cos of the photon, unless the beam is its partner
    Map separation_;  ///< (1 - cos)/2 between the photon and its partner
    KneeMap smaller_y_;
};

/// The channels that cover a window.
[[nodiscard]] std::vector<Partner> partners_in(const PhotonWindow& window, std::size_t partons);

[[nodiscard]] std::string name_of(Partner partner);

/// A hard photon that passes the veto because it forms a jet with the gluon. No counter-event passes with it, and
/// the region is narrow, so it is integrated apart from the others.
class PhotonGluonJet {
  public:
    static constexpr std::size_t dimensions = 7;

    PhotonGluonJet(double sqrt_s, const Selection& cuts);

    /// The region holds no singularity.
    [[nodiscard]] Mask contains(const Point<Vec, 4>& point) const;

    /// Covers the region and a little more.
    [[nodiscard]] WeightedPoint<4> operator()(const PhotonWindow& window, std::span<const Vec> u) const;

  private:
    double sqrt_s_;
    Map to_beam_;
    double y_max_;             ///< Durham, between photon and gluon
    double energy_ratio_min_;  ///< gluon over photon
};

}  // namespace ewjets::inline EWJETS_UNIT
