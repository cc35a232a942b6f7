#pragma once

#include <string>
#include <vector>

#include "io/nnlo/coefficients.hpp"

/// The histogram files of EERAD3 1.0 (arXiv:1402.4140): rows of bin centre, density over sigma_0 and error.
/// Only a file's name says what it holds.
namespace ewjets {

struct Eerad3File {
    std::string name;
    std::string text;
};

/// Whether the name ends like ".T2a", ".CLb", ".Y3c" or ".S3a".
[[nodiscard]] bool is_eerad3_name(const std::string& name);

/// One table for each ending. Files of single colour structures are added, and must be complete.
[[nodiscard]] std::vector<CoefficientTable> parse_eerad3(const std::vector<Eerad3File>& files,
                                                         std::vector<std::string>& notices);

}  // namespace ewjets
