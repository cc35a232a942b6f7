#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "integration/team.hpp"
#include "integration/worker.hpp"

namespace ewjets {

/// The cores that this process may use.
[[nodiscard]] std::size_t available_cores();

/// The threads of this process.
class Threads final : public Team {
  public:
    Threads(std::vector<std::shared_ptr<const Integrand>> integrands, std::uint64_t seed, VectorUnit unit,
            std::size_t count);

    [[nodiscard]] std::size_t thread_count() const override { return workers_.size(); }

    [[nodiscard]] std::vector<std::span<const double>> evaluate(const std::vector<Slice>& slices,
                                                                const std::function<bool()>& keep_going) override {
        return evaluate_share(slices, 0, 1, keep_going);
    }

    /// Does only the tasks numbered share, share + share_count, ... Their records lie end to end.
    [[nodiscard]] std::vector<std::span<const double>> evaluate_share(const std::vector<Slice>& slices,
                                                                      std::size_t share, std::size_t share_count,
                                                                      const std::function<bool()>& keep_going);

    [[nodiscard]] std::size_t record_size(const Slice& slice) const {
        return RecordLayout(integrands_.at(slice.term)->shape(), slice).size();
    }

  private:
    [[nodiscard]] Worker& worker(std::size_t thread, std::size_t term);

    std::vector<std::shared_ptr<const Integrand>> integrands_;
    std::uint64_t seed_;
    VectorUnit unit_;
    std::vector<std::vector<std::unique_ptr<Worker>>> workers_;  ///< [thread][term], made when first needed
    std::vector<double> records_;
};

}  // namespace ewjets
