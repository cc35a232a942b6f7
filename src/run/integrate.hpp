#pragma once

#include <memory>
#include <vector>

#include "contributions/contributions.hpp"
#include "ewjets/run.hpp"
#include "integration/team.hpp"

namespace ewjets {

/// The heart of `run`, for any contributions and any team that evaluates their integrands.
[[nodiscard]] Result integrate(const Setup& setup, const std::vector<Contribution>& contributions, Team& team,
                               const RunOptions& options);

/// The same on the threads of this process.
[[nodiscard]] Result integrate(const Setup& setup, const std::vector<Contribution>& contributions,
                               const RunOptions& options = {});

[[nodiscard]] std::vector<std::shared_ptr<const Integrand>> integrands_of(
    const std::vector<Contribution>& contributions);

}  // namespace ewjets
