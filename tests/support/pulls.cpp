#include "support/pulls.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace ewjets::testing {

void Pulls::add(const std::string& group, const std::string& label, const Estimate& ours, const Estimate& theirs,
                double floor) {
    if (ours.value == 0.0 && theirs.value == 0.0) {
        return;
    }
    const double pull = (ours.value - theirs.value) / std::max(std::hypot(ours.error, theirs.error), floor);
    entries_.push_back({group, label, ours, theirs, std::isnan(pull) ? std::numeric_limits<double>::infinity() : pull});
}

double Pulls::width() const {
    double squares = 0.0;
    for (const Entry& entry : entries_) {
        squares += entry.pull * entry.pull;
    }
    return std::sqrt(squares / static_cast<double>(entries_.size()));
}

double Pulls::largest() const {
    double largest = 0.0;
    for (const Entry& entry : entries_) {
        largest = std::max(largest, std::abs(entry.pull));
    }
    return largest;
}

double Pulls::largest_difference() const {
    double largest = 0.0;
    for (const Entry& entry : entries_) {
        largest = std::max(largest, std::abs(entry.ours.value - entry.theirs.value));
    }
    return largest;
}

std::string Pulls::summary() const {
    std::map<std::string, Pulls> groups;
    for (const Entry& entry : entries_) {
        groups[entry.group].entries_.push_back(entry);
    }
    std::string text;
    for (const auto& [name, group] : groups) {
        const auto smaller = [](const Entry& a, const Entry& b) { return std::abs(a.pull) < std::abs(b.pull); };
        const Entry& worst = *std::max_element(group.entries_.begin(), group.entries_.end(), smaller);
        text += fmt::format(
            "  {:<10} {:>4} pulls, width {:.2f}, worst {:+.2f} at {}: {:.7g} +- {:.1e} against {:.7g} +- {:.1e}\n",
            name, group.size(), group.width(), worst.pull, worst.label, worst.ours.value, worst.ours.error,
            worst.theirs.value, worst.theirs.error);
    }
    return text + fmt::format("  {:<10} {:>4} pulls, width {:.2f}, worst {:.2f}\n", "all", size(), width(), largest());
}

bool agree(const Pulls& pulls) { return pulls.size() > 0 && pulls.width() < 1.4 && pulls.largest() <= 4.8; }

}  // namespace ewjets::testing
