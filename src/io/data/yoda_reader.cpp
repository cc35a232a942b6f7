#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "ewjets/error.hpp"
#include "io/data/cells.hpp"
#include "io/data/data_table.hpp"
#include "io/text/records.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

/// What stands between BEGIN and END.
struct YodaBlock {
    std::string type;  ///< in lower case, such as "yoda_scatter2d_v2"
    std::string path;
    std::size_t line = 0;
    std::vector<Qualifier> annotations{};
    std::vector<Record> rows{};
    bool in_header = false;  ///< before the "---" that ends the YAML annotations

    [[nodiscard]] std::string annotation(std::string_view name) const {
        const auto found = std::ranges::find(annotations, name, [](const Qualifier& q) { return fold_name(q.name); });
        return found == annotations.end() ? "" : found->value;
    }
};

std::string_view without_quotes(std::string_view text) {
    text = trim(text);
    const bool quoted = text.size() >= 2 && text.front() == text.back() && (text[0] == '"' || text[0] == '\'');
    return quoted ? text.substr(1, text.size() - 2) : text;
}

/// The items of "[a, "b,c"]".
std::vector<std::string> yoda_list(std::string_view text) {
    std::vector<std::string> items;
    if (text.size() <= 2 || !text.starts_with('[') || !text.ends_with(']')) {
        return items;
    }
    bool quoted = false;
    std::size_t start = 1;
    for (std::size_t i = 1; i < text.size(); ++i) {
        quoted = quoted != (text[i] == '"');
        if ((text[i] == ',' && !quoted) || i + 1 == text.size()) {
            items.emplace_back(without_quotes(text.substr(start, i - start)));
            start = i + 1;
        }
    }
    return items;
}

void add_yoda_line(YodaBlock& block, std::string_view line, std::size_t number, const std::string& source) {
    if (line == "---" && block.in_header) {
        block.in_header = false;
    } else if (const auto mark = line.find_first_of(":="); mark != std::string_view::npos) {
        block.annotations.push_back(
            {std::string(without_quotes(line.substr(0, mark))), std::string(without_quotes(line.substr(mark + 1)))});
    } else if (!block.in_header || parse_number(line.substr(0, line.find_first_of(" \t")))) {
        std::ranges::move(split_records(line, ' ', source, number), std::back_inserter(block.rows));
    }
}

YodaBlock open_yoda_block(std::string_view rest, std::size_t line) {
    const std::size_t space = std::min(rest.find_first_of(" \t"), rest.size());
    YodaBlock block{lower_case(rest.substr(0, space)), std::string(trim(rest.substr(space))), line};
    block.in_header = block.type.ends_with("_v2") || block.type.ends_with("_v3");
    return block;
}

std::vector<YodaBlock> split_yoda_blocks(std::string_view text, const std::string& source) {
    std::vector<YodaBlock> blocks;
    bool open = false;
    std::size_t number = 0;
    for (std::string_view line : split_lines(text)) {
        ++number;
        line = trim(line);
        const bool comment = line.starts_with('#');  // the oldest files have BEGIN and END in comments
        const std::string_view bare = comment ? trim(line.substr(1)) : line;
        const std::string start = fold_name(bare.substr(0, 10));
        if (start == "begin_yoda") {
            if (open) {
                break;
            }
            blocks.push_back(open_yoda_block(bare.substr(6), number));
            open = true;
        } else if (start.starts_with("end_yoda")) {
            open = false;
        } else if (open && !comment && !line.empty()) {
            add_yoda_line(blocks.back(), line, number, source);
        }
    }
    if (open) {
        throw InputError(fmt::format("{}:{}: {} has no END line; is the file cut short?", source, blocks.back().line,
                                     in_quotes(blocks.back().path)));
    }
    return blocks;
}

void check_yoda_columns(const Record& row, std::size_t expected, const std::string& place) {
    if (row.cells.size() != expected) {
        throw InputError(fmt::format("{}: expected {} columns, found {}", place, expected, row.cells.size()));
    }
}

void read_scatter(const YodaBlock& block, const std::string& source, DataTable& table) {
    for (const Record& row : block.rows) {
        const std::string place = fmt::format("{}:{}", source, row.line);
        check_yoda_columns(row, 6, place);
        if (is_blank_cell(row.cells[3])) {
            continue;
        }
        const auto number = [&](std::size_t column) { return number_cell(row.cells[column], place); };
        table.points.push_back({.x_lo = number(0) - std::abs(number(1)),
                                .x_hi = number(0) + std::abs(number(2)),
                                .x = number(0),
                                .value = number(3),
                                .error_down = std::abs(number(4)),
                                .error_up = std::abs(number(5))});
    }
}

/// The bins of a continuous axis, or the numbers and ranges that label a discrete one.
std::vector<DataPoint> estimate_bins(const YodaBlock& block, bool continuous, const std::string& place) {
    const std::vector<std::string> edges = yoda_list(block.annotation("edges(a1)"));
    std::vector<DataPoint> bins;
    for (std::size_t i = continuous ? 1 : 0; i < edges.size(); ++i) {
        if (continuous) {
            bins.push_back(point_between(number_cell(edges[i - 1], place), number_cell(edges[i], place)));
        } else if (const auto range = parse_range(edges[i])) {
            bins.push_back(point_between(range->first, range->second));
        } else {
            return {};
        }
    }
    return bins;
}

void read_estimate(const YodaBlock& block, bool continuous, const std::string& source, DataTable& table) {
    const std::string block_place = fmt::format("{}:{}", source, block.line);
    std::vector<DataPoint> bins = estimate_bins(block, continuous, block_place);
    if (bins.empty()) {
        table.defect = "its axis holds no numbers";
        return;
    }
    const std::size_t flow_rows = continuous ? 2 : 1;  // the first row is one of them
    if (block.rows.size() != bins.size() + flow_rows) {
        throw InputError(fmt::format("{}: {} has {} bins, which need {} rows with the flow bins; found {}", block_place,
                                     in_quotes(block.path), bins.size(), bins.size() + flow_rows, block.rows.size()));
    }
    const std::vector<std::string> labels = yoda_list(block.annotation("errorlabels"));
    const std::vector<std::string> masked = yoda_list(block.annotation("maskedbins"));
    for (std::size_t i = 1; i <= bins.size(); ++i) {
        const Record& row = block.rows[i];
        if (row.cells.empty() || is_blank_cell(row.cells[0]) || std::ranges::count(masked, std::to_string(i)) > 0) {
            continue;
        }
        const std::string place = fmt::format("{}:{}", source, row.line);
        check_yoda_columns(row, 1 + 2 * labels.size(), place);
        DataPoint& point = table.points.emplace_back(bins[i - 1]);
        point.value = number_cell(row.cells[0], place);
        ErrorSum errors;
        for (std::size_t k = 0; k < labels.size(); ++k) {
            if (!is_blank_cell(row.cells[1 + 2 * k])) {
                errors.add(labels[k].empty() ? "total" : labels[k], number_cell(row.cells[1 + 2 * k], place),
                           number_cell(row.cells[2 + 2 * k], place));
            }
        }
        errors.store_in(point);
    }
}

DataTable empty_yoda_table(const YodaBlock& block) {
    return {.path = block.path.empty() ? block.annotation("path") : block.path,
            .description = block.annotation("title"),
            .x_name = block.annotation("xlabel"),
            .y_name = block.annotation("ylabel"),
            .qualifiers = block.annotations};
}

void read_yoda_points(const YodaBlock& block, const std::string& source, DataTable& table) {
    const auto is = [&](std::string_view type) { return block.type.starts_with(type); };
    if (is("yoda_scatter2d")) {
        read_scatter(block, source, table);
    } else if (is("yoda_estimate1d") || is("yoda_binnedestimate<d>")) {
        read_estimate(block, true, source, table);
    } else if (is("yoda_binnedestimate<i>") || is("yoda_binnedestimate<s>")) {
        read_estimate(block, false, source, table);
    } else {
        table.defect = "it is neither a Scatter2D nor an estimate with one axis";
    }
}

}  // namespace

std::vector<DataTable> parse_yoda(std::string_view text, const std::string& source) {
    std::vector<DataTable> tables;
    for (const YodaBlock& block : split_yoda_blocks(text, source)) {
        DataTable& table = tables.emplace_back(empty_yoda_table(block));
        try {
            read_yoda_points(block, source, table);
        } catch (const InputError& error) {  // published files have damaged tables beside sound ones
            table.defect = error.what();
        }
    }
    return tables;
}

}  // namespace ewjets
