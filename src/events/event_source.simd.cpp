#include "events/event_source.hpp"

#include <algorithm>
#include <cmath>

#include "contributions/term.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// Whether an event has four particles, or three with every s_ij/s' above `y_min`.
bool is_resolved(const Event& event, double y_min) {
    std::size_t particles = 0;
    double mass = 0;
    double hardest = 0;
    for (const FourMomentum& p : event.momenta) {
        particles += p[0] > 0 ? 1 : 0;
        mass += p[0];
        hardest = std::max(hardest, p[0]);
    }
    return particles == 4 || (particles == 3 && 1.0 - 2.0 * hardest / mass >= y_min);
}

class TermEvents final : public EventSource {
  public:
    explicit TermEvents(const Setup& setup)
        : terms_(make_terms(setup)),
          no_histograms_(std::vector<Histogram>{}),
          y_min_(smallest_visible_invariant(setup.histograms)) {}

    void evaluate(std::size_t index, const PointBlock& points, const Sink& sink) override {
        const Term& term = *terms_.at(index);
        std::vector<Vec> u(term.info().dimensions + 1, Vec(0.0));
        for (std::size_t point = 0; point < points.size; point += lane_count) {
            for (std::size_t dimension = 0; dimension < u.size(); ++dimension) {
                u[dimension] = Vec::load_unaligned(&points.coordinates[dimension * points.size + point]);
            }
            Records records(term.info().coefficients.size(), no_histograms_.reading_count);
            UserEvents events;
            events.orient(u.back(), term.info().mirrored);
            Recorder recorder(no_histograms_, records, &events, Vec::load_unaligned(&points.jacobians[point]));
            term.evaluate(u, recorder);
            for (std::size_t in_lane = 0; in_lane < lane_count; ++in_lane) {
                if (const std::vector<TermEvent> group = group_in(in_lane, events, records); !group.empty()) {
                    sink(group);
                }
            }
        }
    }

  private:
    [[nodiscard]] std::vector<TermEvent> group_in(std::size_t in_lane, const UserEvents& events,
                                                  const Records& records) const {
        std::vector<TermEvent> group;
        for (std::size_t i = 0; i < events.events().size(); ++i) {
            if (events.origins()[i].lane != in_lane) {
                continue;
            }
            TermEvent event{events.events()[i], {}};
            double size = 0;
            for (std::size_t component = 0; component < records.weight_count(); ++component) {
                event.weights.push_back(lane(records.weights(events.origins()[i].row)[component], in_lane));
                size += std::abs(event.weights.back());
            }
            if (!std::isfinite(size)) {
                return {};
            }
            if (size > 0 && is_resolved(event.event, y_min_)) {
                group.push_back(std::move(event));
            }
        }
        return group;
    }

    Terms terms_;
    Booking no_histograms_;
    double y_min_;
};

}  // namespace

std::unique_ptr<EventSource> event_source_on_unit(const Setup& setup) { return std::make_unique<TermEvents>(setup); }

}  // namespace ewjets::inline EWJETS_UNIT
