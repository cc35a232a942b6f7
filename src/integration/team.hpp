#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "integration/slice.hpp"

namespace ewjets {

/// Whoever does the tasks: the threads of this process, or those of many.
class Team {
  public:
    virtual ~Team() = default;

    [[nodiscard]] virtual std::size_t thread_count() const = 0;

    /// The record of each task, slice by slice; valid until the next call. `keep_going` is asked every few
    /// milliseconds on the calling thread, and once it says no, the remaining tasks are given up.
    [[nodiscard]] virtual std::vector<std::span<const double>> evaluate(const std::vector<Slice>& slices,
                                                                        const std::function<bool()>& keep_going) = 0;
};

}  // namespace ewjets
