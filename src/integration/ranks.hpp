#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace ewjets {

/// The processes that mpirun or srun started together; rank 0 is the root. Every rank makes the same calls.
class Ranks {
  public:
    virtual ~Ranks() = default;

    [[nodiscard]] virtual std::size_t rank() const = 0;
    [[nodiscard]] virtual std::size_t size() const = 0;
    [[nodiscard]] virtual std::size_t size_on_this_machine() const = 0;

    /// Gives every rank the root's numbers.
    virtual void broadcast(std::vector<double>& numbers) = 0;

    /// Gives the root the numbers of every rank, by rank. They are valid until the next call.
    [[nodiscard]] virtual std::vector<std::span<const double>> gather(std::span<const double> numbers) = 0;
};

/// Null unless this process is one of several ranks. Throws InputError if it is, but the build has no MPI.
[[nodiscard]] std::unique_ptr<Ranks> join_ranks();

}  // namespace ewjets
