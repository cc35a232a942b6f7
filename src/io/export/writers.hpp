#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/export/sheet.hpp"

/// The text of each exchange format.
namespace ewjets {

/// A double-quoted YAML string in ASCII, on one line.
[[nodiscard]] std::string yaml_string(std::string_view text);

/// With a decimal point and a signed exponent, without which PyYAML sees a string.
[[nodiscard]] std::string yaml_number(double value);

enum class YodaVersion { one, two };

/// Every series of the workbook, under /EWJETS.
[[nodiscard]] std::string yoda_text(const Workbook& book, YodaVersion version);

struct RivetOverlay {
    std::string text;
    std::vector<std::string> notices;
};

/// The column at the paths of Rivet's ALEPH and OPAL analyses, in their bins and spelling, as far as ours match.
[[nodiscard]] RivetOverlay rivet_overlay(const Prediction& prediction, const std::string& column, YodaVersion version);

[[nodiscard]] std::string uhi_text(const Workbook& book);

struct NamedText {
    std::string file;
    std::string text;
};

/// The data files, and last submission.yaml.
[[nodiscard]] std::vector<NamedText> hepdata_files(const Workbook& book);

}  // namespace ewjets
