#pragma once

#include <span>
#include <vector>

#include "analysis/booking.hpp"
#include "contributions/records.hpp"
#include "kinematics/lorentz.hpp"

namespace ewjets::inline EWJETS_UNIT {

/// Gathers the events of a block for the user's own observables and selections, which see them all at once.
class UserEvents {
  public:
    /// Where an event stands in the Records.
    struct Origin {
        std::size_t row;
        std::size_t lane;
    };

    /// Terms leave out the azimuth about the beam, and some the mirror image, since nothing built in depends on them.
    /// This restores both from a uniform number.
    void orient(const Vec& u, bool mirrored) {
        azimuth_ = azimuth(2.0 * u);
        z_sign_ = select(u > Vec(mirrored ? 0.5 : 1.0), Vec(-1.0), Vec(1.0));
    }

    void add(std::size_t row, const Mask& passed, std::span<const Momentum<Vec>> lab, Content content);

    /// Zeroes the weights of rejected events, fills in the custom readings, and forgets the events.
    void apply(const std::vector<CustomSelection>& selections, const Booking& booking, Records& records);

    [[nodiscard]] const std::vector<Event>& events() const { return events_; }
    [[nodiscard]] const std::vector<Origin>& origins() const { return origins_; }

  private:
    Angle azimuth_{};
    Vec z_sign_ = Vec(1.0);
    std::vector<Event> events_;
    std::vector<Origin> origins_;
    std::vector<double> values_;
};

}  // namespace ewjets::inline EWJETS_UNIT
