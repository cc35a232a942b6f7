#include "contributions/term.hpp"

#include <algorithm>

#include "contributions/binning.hpp"
#include "contributions/first_component.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// What the threads that evaluate one term share.
struct BookedTerm {
    std::shared_ptr<const Term> term;
    Booking booking;
    std::vector<CustomSelection> selections;
    bool shows_events;

    [[nodiscard]] std::size_t dimensions() const { return term->info().dimensions + (shows_events ? 1 : 0); }
};

class TermEvaluator final : public Evaluator {
  public:
    explicit TermEvaluator(std::shared_ptr<const BookedTerm> booked)
        : booked_(std::move(booked)),
          records_(booked_->term->info().coefficients.size(), booked_->booking.reading_count),
          binning_(booked_->booking, booked_->term->info().target, multiples().empty() ? records_.weight_count() : 1),
          u_(booked_->dimensions(), Vec(0.0)) {}

    void add(const PointBlock& points, Tally& tally, const ImportanceRequest* request) override {
        if (multiples().empty()) {
            add_binned(points, tally, request);
        } else if (request == nullptr) {
            add_binned(points, first_.cleared(binning_.slot_count()), nullptr);
            first_.spread(multiples(), tally);
        } else {
            const ImportanceRequest for_first{first_.scales(multiples(), request->scales), request->importances};
            add_binned(points, first_.cleared(binning_.slot_count()), &for_first);
            first_.spread(multiples(), tally);
        }
    }

  private:
    [[nodiscard]] const std::vector<double>& multiples() const { return booked_->term->info().multiples; }

    void add_binned(const PointBlock& points, Tally& tally, const ImportanceRequest* request) {
        // The user's functions want many events at once; otherwise events are binned while they are in the cache.
        const std::size_t stride = booked_->shows_events ? points.size : lane_count;
        for (std::size_t first = 0; first < points.size; first += stride) {
            records_.clear();
            ranges_.clear();
            for (std::size_t point = first; point < first + stride; point += lane_count) {
                ranges_.push_back(record(points, point, tally));
            }
            if (booked_->shows_events) {
                user_events_.apply(booked_->selections, booked_->booking, records_);
            }
            for (std::size_t i = 0; i < ranges_.size(); ++i) {
                const double* scales = request != nullptr ? request->scales.data() : nullptr;
                const Vec importance = binning_.add(records_, ranges_[i], tally, scales);
                if (request != nullptr) {
                    importance.store_unaligned(&request->importances[first + i * lane_count]);
                }
            }
        }
        binning_.finish(tally, request);
    }

    RowRange record(const PointBlock& points, std::size_t point, Tally& tally) {
        for (std::size_t dimension = 0; dimension < u_.size(); ++dimension) {
            u_[dimension] = Vec::load_unaligned(&points.coordinates[dimension * points.size + point]);
        }
        UserEvents* user_events = nullptr;
        if (booked_->shows_events) {
            user_events = &user_events_;
            user_events->orient(u_.back(), booked_->term->info().mirrored);
        }
        const std::size_t begin = records_.size();
        Recorder recorder(booked_->booking, records_, user_events, Vec::load_unaligned(&points.jacobians[point]));
        booked_->term->evaluate(u_, recorder);
        tally.rescued += recorder.rescued;
        return {begin, records_.size()};
    }

    std::shared_ptr<const BookedTerm> booked_;
    Records records_;
    Binning binning_;
    FirstComponent first_;
    UserEvents user_events_;
    std::vector<Vec> u_;
    std::vector<RowRange> ranges_;
};

class TermIntegrand final : public Integrand {
  public:
    explicit TermIntegrand(BookedTerm booked) : booked_(std::make_shared<const BookedTerm>(std::move(booked))) {
        const TermInfo& info = booked_->term->info();
        const std::size_t slots = info.target == Target::total ? 1 : booked_->booking.slot_count;
        shape_ = {info.name, booked_->dimensions(), info.coefficients.size(), slots, info.cost};
    }

    [[nodiscard]] const IntegrandShape& shape() const override { return shape_; }
    [[nodiscard]] std::unique_ptr<Evaluator> make_evaluator() const override {
        return std::make_unique<TermEvaluator>(booked_);
    }

  private:
    std::shared_ptr<const BookedTerm> booked_;
    IntegrandShape shape_;
};

}  // namespace

bool user_sees_events(const Setup& setup, Target target) {
    const auto custom = [](const Histogram& histogram) { return histogram.observable == Observable::custom; };
    return !setup.custom_selections.empty() ||
           (target == Target::bins && std::any_of(setup.histograms.begin(), setup.histograms.end(), custom));
}

Contribution make_contribution(std::shared_ptr<const Term> term, const Setup& setup) {
    const TermInfo info = term->info();
    Booking booking(info.target == Target::bins ? setup.histograms : std::vector<Histogram>{});
    return {info.target, info.coefficients,
            std::make_shared<TermIntegrand>(BookedTerm{std::move(term), std::move(booking), setup.custom_selections,
                                                       user_sees_events(setup, info.target)})};
}

}  // namespace ewjets::inline EWJETS_UNIT
