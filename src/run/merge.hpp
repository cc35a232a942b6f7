#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "results/result_data.hpp"

namespace ewjets {

/// Merges results one at a time, so that a thousand files take the memory of two.
class Merger {
  public:
    /// Throws an InputError that names the results at odds.
    void add(const Result& result, const std::string& name);

    [[nodiscard]] Result result() const;

  private:
    ResultData total_;
    std::string first_name_;
    std::map<std::uint64_t, std::string> origins_;  ///< the name of the result that brought each seed
};

}  // namespace ewjets
