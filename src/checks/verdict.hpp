#pragma once

#include <string>
#include <vector>

namespace ewjets {

/// The outcome of one check; docs/checks.md says what each deviation measures.
struct Verdict {
    std::string name;
    double deviation = 0;  ///< NaN if the check found nothing to measure, or met a number that is not finite
    double tolerance = 0;

    [[nodiscard]] bool passed() const { return deviation <= tolerance; }
};

using Verdicts = std::vector<Verdict>;

}  // namespace ewjets
