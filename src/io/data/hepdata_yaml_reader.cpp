#include <fmt/core.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/data/cells.hpp"
#include "io/data/data_table.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

/// Reads the tables of one YAML file.
class HepDataYaml {
  public:
    explicit HepDataYaml(std::string source) : source_(std::move(source)) {}

    [[nodiscard]] std::vector<YAML::Node> documents(std::string_view text) const;

    /// One table for each dependent variable of `data`. `about` holds the name, the description and the keywords.
    void add_tables(const YAML::Node& data, DataTable about, std::vector<DataTable>& tables);

    [[nodiscard]] DataTable metadata(const YAML::Node& document);

    /// The value of a key in any letter case; a null node if there is none.
    [[nodiscard]] YAML::Node child(const YAML::Node& map, std::string_view key);
    [[nodiscard]] std::string text(const YAML::Node& map, std::string_view key);
    [[nodiscard]] std::string place(const YAML::Node& node) const {
        return fmt::format("{}:{}", source_, node.Mark().line + 1);
    }

  private:
    void count_visit();
    [[nodiscard]] std::vector<YAML::Node> list(const YAML::Node& map, std::string_view key);
    [[nodiscard]] std::string name_with_unit(const YAML::Node& header);
    [[nodiscard]] std::optional<DataPoint> bin(const YAML::Node& entry);
    void read_errors(const YAML::Node& entry, DataPoint& point);
    void read_points(const YAML::Node& x, const YAML::Node& y, DataTable& table);

    std::string source_;
    std::size_t visits_ = 0;
};

std::vector<YAML::Node> HepDataYaml::documents(std::string_view text) const {
    limits::check_nesting(text, source_);
    std::vector<YAML::Node> found;
    std::string document;
    std::size_t lines_before = 0;
    // YAML::LoadAll never returns from some damaged input, so the documents are split here. Blank lines keep the count.
    const auto load = [&] {
        try {
            found.push_back(YAML::Load(std::string(lines_before, '\n') + document));
        } catch (const YAML::Exception& error) {
            throw InputError(fmt::format("{}:{}: not valid YAML: {}", source_, error.mark.line + 1, error.msg));
        }
        if (found.size() > limits::table_columns) {
            throw InputError(fmt::format("{}: more than {} YAML documents", source_, limits::table_columns));
        }
        lines_before += static_cast<std::size_t>(std::ranges::count(document, '\n'));
        document.clear();
    };
    bool in_title = true;  // lines of words above the first key
    for (const std::string_view line : split_lines(text)) {
        if (line.starts_with("---")) {
            load();
        }
        in_title = in_title && !line.starts_with("---") && line.find_first_of(":{") == std::string_view::npos;
        document.append(in_title ? "" : line).push_back('\n');
    }
    load();
    return found;
}

/// Aliases let a small file describe a huge one.
void HepDataYaml::count_visit() {
    if (++visits_ > limits::table_cells) {
        throw InputError(fmt::format("{}: more than {} entries", source_, limits::table_cells));
    }
}

YAML::Node HepDataYaml::child(const YAML::Node& map, std::string_view key) {
    if (map.IsMap()) {
        for (const auto& entry : map) {
            count_visit();
            if (entry.first.IsScalar() && fold_name(entry.first.Scalar()) == key) {
                return entry.second;
            }
        }
    }
    return YAML::Node();
}

std::string HepDataYaml::text(const YAML::Node& map, std::string_view key) {
    const YAML::Node node = child(map, key);
    return node.IsScalar() ? std::string(trim(node.Scalar())) : "";
}

std::vector<YAML::Node> HepDataYaml::list(const YAML::Node& map, std::string_view key) {
    const YAML::Node node = child(map, key);
    if (!node.IsNull() && !node.IsSequence()) {
        throw InputError(fmt::format("{}: '{}' must be a list", place(node), key));
    }
    std::vector<YAML::Node> items;
    for (const auto& item : node) {
        count_visit();
        items.push_back(item);
    }
    return items;
}

std::string HepDataYaml::name_with_unit(const YAML::Node& header) {
    const std::string unit = text(header, "units");
    return text(header, "name") + (unit.empty() ? "" : " [" + unit + "]");
}

DataTable HepDataYaml::metadata(const YAML::Node& document) {
    DataTable about{.path = text(document, "name"), .description = text(document, "description")};
    for (const YAML::Node& keyword : list(document, "keywords")) {
        if (const auto values = list(keyword, "values"); values.size() == 1 && values[0].IsScalar()) {
            about.qualifiers.push_back({text(keyword, "name"), values[0].Scalar()});
        }
    }
    return about;
}

std::optional<DataPoint> HepDataYaml::bin(const YAML::Node& entry) {
    const auto value = parse_range(text(entry, "value"));
    if (child(entry, "low").IsNull() && child(entry, "high").IsNull()) {
        return value ? std::optional(point_between(value->first, value->second)) : std::nullopt;
    }
    DataPoint point =
        point_between(number_cell(text(entry, "low"), place(entry)), number_cell(text(entry, "high"), place(entry)));
    point.x = value ? value->first : point.x;
    return point;
}

void HepDataYaml::read_errors(const YAML::Node& entry, DataPoint& point) {
    ErrorSum errors;
    for (const YAML::Node& error : list(entry, "errors")) {
        const auto shift = [&](const YAML::Node& map, std::string_view key) {
            return shift_cell(text(map, key), point.value, place(error));
        };
        if (const YAML::Node sides = child(error, "asymerror"); sides.IsMap()) {
            errors.add(text(error, "label"), shift(sides, "minus"), shift(sides, "plus"));
        } else if (child(error, "symerror").IsScalar()) {
            errors.add(text(error, "label"), -shift(error, "symerror"), shift(error, "symerror"));
        } else {
            throw InputError(fmt::format("{}: an error needs 'symerror' or 'asymerror'", place(error)));
        }
    }
    errors.store_in(point);
}

void HepDataYaml::read_points(const YAML::Node& x, const YAML::Node& y, DataTable& table) {
    const std::vector<YAML::Node> bins = list(x, "values");
    const std::vector<YAML::Node> values = list(y, "values");
    if (bins.size() != values.size()) {
        throw InputError(fmt::format("{}: {} has {} values for {} bins", place(y), in_quotes(table.y_name),
                                     values.size(), bins.size()));
    }
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const bool flow = text(bins[i], "low").ends_with("inf") || text(bins[i], "high").ends_with("inf");
        if (flow || is_blank_cell(text(values[i], "value"))) {
            continue;
        }
        auto point = bin(bins[i]);
        const auto value = parse_number(text(values[i], "value"));
        if (!point || !value) {  // HEPData allows words here, and other tables of the file may be sound
            const YAML::Node& entry = point ? values[i] : bins[i];
            table.defect = fmt::format("{}: {}", place(entry), why_not_a_number(text(entry, "value")));
            return;
        }
        point->value = *value;
        read_errors(values[i], *point);
        table.points.push_back(*point);
    }
}

void HepDataYaml::add_tables(const YAML::Node& data, DataTable about, std::vector<DataTable>& tables) {
    const std::vector<YAML::Node> xs = list(data, "independent_variables");
    const std::vector<YAML::Node> ys = list(data, "dependent_variables");
    if (about.path.empty()) {
        about.path = std::filesystem::path(source_).stem().string();
    }
    for (std::size_t i = 0; i < ys.size(); ++i) {
        DataTable& table = tables.emplace_back(about);
        table.path += ys.size() > 1 ? fmt::format("/y{:02}", i + 1) : "";
        table.y_name = name_with_unit(child(ys[i], "header"));
        for (const YAML::Node& qualifier : list(ys[i], "qualifiers")) {
            table.qualifiers.push_back({name_with_unit(qualifier), text(qualifier, "value")});
        }
        if (xs.size() == 1) {
            table.x_name = name_with_unit(child(xs[0], "header"));
            read_points(xs[0], ys[i], table);
        } else {
            table.defect = fmt::format("it has {} independent variables", xs.size());
        }
    }
}

}  // namespace

std::vector<DataTable> parse_hepdata_yaml(std::string_view text, const std::string& source) {
    HepDataYaml file(source);
    std::vector<DataTable> tables;
    for (const YAML::Node& document : file.documents(text)) {
        const std::string data_file = file.text(document, "data_file");
        if (!file.child(document, "dependent_variables").IsNull()) {
            file.add_tables(document, file.metadata(document), tables);
        } else if (data_file.find('/') != std::string::npos) {
            throw InputError(fmt::format("{}: the data file {} must lie beside the submission", file.place(document),
                                         in_quotes(data_file)));
        } else if (!data_file.empty()) {
            const auto path = std::filesystem::path(source).parent_path() / data_file;
            HepDataYaml data(path.string());
            for (const YAML::Node& part : data.documents(read_text_file(path))) {
                data.add_tables(part, file.metadata(document), tables);
            }
        }
    }
    return tables;
}

}  // namespace ewjets
