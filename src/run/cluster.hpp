#pragma once

#include <cstdint>
#include <functional>

#include "ewjets/run.hpp"
#include "integration/ranks.hpp"

/// One run on many ranks. The root reads, plans and writes; it sends the set-up and then slices to all, and every
/// rank does its share of the tasks.
namespace ewjets {

/// The root's side. Its destructor lets the other ranks go.
class Cluster {
  public:
    explicit Cluster(Ranks& ranks) : ranks_(ranks) {}
    Cluster(const Cluster&) = delete;
    Cluster& operator=(const Cluster&) = delete;
    ~Cluster();

    /// Like ewjets::run, for a set-up without functions.
    [[nodiscard]] Result run(const Setup& setup, const RunOptions& options);

    /// All that the root has sent and received.
    [[nodiscard]] std::uint64_t bytes_exchanged() const { return bytes_; }

  private:
    Ranks& ranks_;
    std::uint64_t bytes_ = 0;
};

/// The side of every other rank. Returns when the root's Cluster is gone.
void serve_root(Ranks& ranks, const std::function<bool()>& should_stop);

}  // namespace ewjets
