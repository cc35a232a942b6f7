#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ewjets/prediction.hpp"
#include "io/data/data_table.hpp"
#include "io/data/labels.hpp"
#include "io/data/predicted.hpp"

/// What every export holds, before it takes the form of a file (docs/formats.md).
namespace ewjets {

struct Series {
    std::string column;  ///< of our tables; empty for the prediction itself
    Label label;
    std::string unit{};
    bool integrated = true;  ///< over each bin; otherwise a ratio
    std::vector<std::optional<Predicted>> values{};
};

/// A histogram, or the hadronic cross section.
struct Sheet {
    std::string name;   ///< unique, and of letters, digits and underscores alone
    std::string title;  ///< free text
    Label x_label;
    std::vector<DataPoint> bins{};  ///< jet rates and moments have no width
    std::vector<Series> series{};   ///< the prediction itself, then its ingredients
    std::vector<Qualifier> qualifiers{};

    [[nodiscard]] bool has_widths() const { return bins.front().x_hi > bins.front().x_lo; }
    [[nodiscard]] std::string name_of(const Series& one) const {
        return one.column.empty() ? name : name + "_" + one.column;
    }
    /// Over the width of the bin, where the series is integrated over one.
    [[nodiscard]] std::optional<Predicted> density(const Series& one, std::size_t bin) const;
};

struct Workbook {
    std::string title;
    std::string program_version;
    double sqrt_s = 0;
    std::vector<Sheet> sheets{};
};

/// `column` is the one that counts as the prediction: "additive", "product" or "qcd".
[[nodiscard]] Workbook make_workbook(const Result& result, const Prediction& prediction, const std::string& column);

/// Letters, digits and underscores from any text; a number is added where `taken` has the name, which then joins it.
[[nodiscard]] std::string unique_identifier(std::string_view text, std::vector<std::string>& taken);

}  // namespace ewjets
