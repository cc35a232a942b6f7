#include "ewjets/result.hpp"

#include <array>

#include "results/precision.hpp"
#include "results/result_data.hpp"

namespace ewjets {

std::string_view name_of(StopReason reason) {
    constexpr std::array<std::string_view, 6> names{"precision",   "points",     "time_limit",
                                                    "interrupted", "checkpoint", "merged"};
    return names.at(static_cast<std::size_t>(reason));
}

Result::Result(std::shared_ptr<const ResultData> data) : data_(std::move(data)) {}

const Setup& Result::setup() const { return data_->setup; }

const std::string& Result::program_version() const { return data_->program_version; }

std::vector<std::uint64_t> Result::seeds() const { return data_->seeds; }

StopReason Result::stop_reason() const { return data_->stop_reason; }

std::optional<double> Result::precision_asked() const {
    return setup().run.points ? std::nullopt : std::optional(setup().run.precision);
}

double Result::precision_reached() const { return worst_figure(*data_).error; }

}  // namespace ewjets
