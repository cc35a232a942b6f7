#include "contributions/user_events.hpp"

#include <cmath>
#include <limits>

namespace ewjets::inline EWJETS_UNIT {
namespace {

FourMomentum as_array(const Momentum<double>& p) { return {p.e, p.x, p.y, p.z}; }

void overwrite_weights(Records& records, std::size_t row, std::size_t index, double value) {
    for (std::size_t component = 0; component < records.weight_count(); ++component) {
        set_lane(records.weights(row)[component], index, value);
    }
}

}  // namespace

void UserEvents::add(std::size_t row, const Mask& passed, std::span<const Momentum<Vec>> lab, Content content) {
    std::array<Momentum<Vec>, 4> turned{};
    Momentum<Vec> total{Vec(0.0), Vec(0.0), Vec(0.0), Vec(0.0)};
    for (std::size_t leg = 0; leg < lab.size(); ++leg) {
        turned[leg] = rotated_about_z(lab[leg], azimuth_);
        turned[leg].z *= z_sign_;
        total = total + turned[leg];
    }
    const RestFrame frame(total, sqrt(dot(total, total)));
    std::array<Momentum<Vec>, 4> rest{};
    for (std::size_t leg = 0; leg < lab.size(); ++leg) {
        rest[leg] = frame.to_rest(turned[leg]);
    }

    for (std::size_t index = 0; index < lane_count; ++index) {
        if (!lane(passed, index)) {
            continue;
        }
        Event& event = events_.emplace_back();
        origins_.push_back({row, index});
        for (std::size_t leg = 0; leg < lab.size(); ++leg) {
            event.lab_momenta[leg] = as_array(lane(turned[leg], index));
            event.momenta[leg] = as_array(lane(rest[leg], index));
        }
        if (content == Content::with_photon && lane(lab.back().e, index) > 0.0) {
            event.photon = static_cast<int>(lab.size()) - 1;
        }
    }
}

void UserEvents::apply(const std::vector<CustomSelection>& selections, const Booking& booking, Records& records) {
    // A NaN from the user spoils the point visibly: it is counted as non-finite.
    const auto for_each_value = [&](const EventFunction& function, const auto& use) {
        values_.assign(events_.size(), std::numeric_limits<double>::quiet_NaN());
        function(events_, values_);
        for (std::size_t i = 0; i < events_.size(); ++i) {
            if (std::isnan(values_[i])) {
                overwrite_weights(records, origins_[i].row, origins_[i].lane, values_[i]);
            } else {
                use(origins_[i], values_[i]);
            }
        }
    };
    if (!events_.empty()) {
        for (const Booking::Custom& custom : booking.customs) {
            for_each_value(custom.function, [&](const Origin& origin, double value) {
                set_lane(records.readings(origin.row)[custom.reading], origin.lane, value);
            });
        }
        for (const CustomSelection& selection : selections) {
            for_each_value(selection.function, [&](const Origin& origin, double value) {
                if (value == 0.0) {
                    overwrite_weights(records, origin.row, origin.lane, 0.0);
                }
            });
        }
    }
    events_.clear();
    origins_.clear();
}

}  // namespace ewjets::inline EWJETS_UNIT
