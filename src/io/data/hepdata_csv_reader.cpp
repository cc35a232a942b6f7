#include <fmt/core.h>

#include <algorithm>

#include "ewjets/error.hpp"
#include "io/data/cells.hpp"
#include "io/data/data_table.hpp"
#include "io/text/records.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

/// A header is "x", "x LOW", "x HIGH" (the first or the last two may be missing), "y", then "label +", "label -" pairs.
struct CsvColumns {
    std::vector<std::string> names;
    std::optional<std::size_t> centre{};
    std::optional<std::size_t> low{};
    std::size_t value = 1;
};

bool ends_in_word(std::string_view name, std::string_view word) {
    const std::string folded = fold_name(name);
    return folded == word || folded.ends_with("_" + std::string(word));
}

std::optional<CsvColumns> csv_columns(const std::vector<std::string>& names) {
    CsvColumns columns{names};
    for (std::size_t i = 0; i < 2 && i + 2 < names.size(); ++i) {
        if (ends_in_word(names[i], "low") && ends_in_word(names[i + 1], "high")) {
            columns.low = i;
            columns.value = i + 2;
        }
    }
    if (columns.low != 0U) {
        columns.centre = 0;
    }
    return columns.value < names.size() ? std::optional(columns) : std::nullopt;
}

/// A number, or a range such as "0.1-0.2".
bool is_bin(std::string_view cell) { return parse_range(cell) || parse_range(cell, DecimalMark::comma); }

/// The delimiter that splits the rows of numbers; a semicolon or a tab wins, since commas may then be decimal marks.
char csv_delimiter(const std::vector<std::string_view>& lines) {
    for (const std::string_view line : lines) {
        for (const char delimiter : {';', '\t', ','}) {
            const std::size_t at = line.find(delimiter);
            std::string first(line.substr(0, at));
            std::erase(first, '"');
            if (at != std::string_view::npos && is_bin(first)) {
                return delimiter;
            }
        }
    }
    return ',';
}

/// Reads the blocks of HEPData's CSV, one for each dependent variable, line by line.
class HepDataCsv {
  public:
    HepDataCsv(std::string source, char delimiter) : source_(std::move(source)), delimiter_(delimiter) {
        about_.path = std::filesystem::path(source_).stem().string();
    }

    void add_line(std::string_view line, std::size_t number);
    [[nodiscard]] std::vector<DataTable> finish();

  private:
    void add_remark(std::string_view remark, std::size_t number);
    void start_table(const std::string& place);
    void add_row(const std::vector<std::string>& cells, const std::string& place);
    [[nodiscard]] ErrorSum errors(const std::vector<std::string>& cells, double value, const std::string& place) const;

    std::string source_;
    char delimiter_;
    DecimalMark mark_ = DecimalMark::point;
    DataTable about_;                    ///< what holds for all blocks
    std::vector<Qualifier> qualifiers_;  ///< of the next block
    std::vector<std::string> header_;    ///< the last row of words, until numbers follow
    CsvColumns columns_;
    std::vector<DataTable> tables_;
};

void HepDataCsv::add_line(std::string_view line, std::size_t number) {
    line = trim(line);
    if (line.starts_with("#:")) {
        return add_remark(line.substr(2), number);
    }
    if (line.starts_with("\"#:")) {  // a spreadsheet quotes a remark that holds the delimiter
        return add_remark("\"" + std::string(line.substr(3)), number);
    }
    const std::string place = fmt::format("{}:{}", source_, number);
    for (const Record& row : split_records(line, delimiter_, source_, number)) {
        const auto is_number = [](const std::string& cell) {
            return parse_number(cell) || parse_number(cell, DecimalMark::comma);
        };
        const bool has_numbers = std::ranges::count_if(row.cells, is_number) >= (row.cells.size() > 2 ? 2 : 1);
        if (row.cells.size() < 2 && (tables_.empty() || !has_numbers)) {
            continue;  // a title, or the rest of a description
        }
        if (!has_numbers && !is_bin(row.cells[0]) && !is_error_value(row.cells[0])) {
            header_ = row.cells;
            continue;
        }
        if (!header_.empty() || tables_.empty()) {
            start_table(place);
        }
        for (const std::string& cell : row.cells) {
            mark_ = evident_decimal_mark(cell).value_or(mark_);
        }
        add_row(row.cells, place);
    }
}

void HepDataCsv::add_remark(std::string_view remark, std::size_t number) {
    const std::size_t colon = remark.find(':');
    if (colon < remark.find(delimiter_)) {
        const std::string key = fold_name(remark.substr(0, colon).substr(remark.starts_with('"') ? 1 : 0));
        std::string value(remark.substr(colon + 1));
        value = trim(value.erase(value.find_last_not_of({delimiter_, '"'}) + 1));
        if (key == "name") {
            about_.path = value;
        } else if (key == "description") {
            about_.description = value;
        } else if (key.starts_with("keyword_")) {
            about_.qualifiers.push_back({key.substr(8), value});
        }
    } else if (std::ranges::count(remark, '"') % 2 == 0) {
        for (const Record& row : split_records(remark, delimiter_, source_, number)) {
            qualifiers_.push_back({row.cells.front(), row.cells.back()});
        }
    }
}

void HepDataCsv::start_table(const std::string& place) {
    const auto columns = csv_columns(header_);
    if (!columns) {
        throw InputError(fmt::format("{}: numbers without a header such as 'T LOW,T HIGH,value,stat +,stat -'", place));
    }
    columns_ = *columns;
    DataTable& table = tables_.emplace_back(about_);
    table.x_name = columns_.centre ? header_[0] : trim(header_[0].substr(0, header_[0].size() - 3));
    table.y_name = header_[columns_.value];
    table.qualifiers.insert(table.qualifiers.end(), qualifiers_.begin(), qualifiers_.end());
    qualifiers_.clear();
    header_.clear();
}

ErrorSum HepDataCsv::errors(const std::vector<std::string>& cells, double value, const std::string& place) const {
    const std::vector<std::string>& names = columns_.names;
    const auto shift = [&](std::size_t i) {
        return i < cells.size() ? shift_cell(cells[i], value, place, mark_) : 0.0;
    };
    ErrorSum sum;
    for (std::size_t i = columns_.value + 1; i < names.size(); i += 2) {
        const bool plus_first = names[i].ends_with('+');
        const std::size_t plus = plus_first ? i : i + 1;
        const std::size_t minus = plus_first ? i + 1 : i;
        if (i + 1 == names.size() || !names[plus].ends_with('+') || !names[minus].ends_with('-')) {
            throw InputError(
                fmt::format("{}: the column {} is not one of a pair of errors, such as 'stat +' and 'stat -'", place,
                            in_quotes(names[i])));
        }
        const bool without_sign = shift(minus) > 0 && shift(plus) > 0;  // as older files have it
        sum.add(names[plus].substr(0, names[plus].size() - 1), without_sign ? -shift(minus) : shift(minus),
                shift(plus));
    }
    return sum;
}

void HepDataCsv::add_row(const std::vector<std::string>& cells, const std::string& place) {
    if (cells.size() > columns_.names.size()) {
        throw InputError(fmt::format("{}: {} cells under a header of {}", place, cells.size(), columns_.names.size()));
    }
    if (cells.size() <= columns_.value || is_blank_cell(cells[columns_.value])) {
        return;
    }
    const auto number = [&](std::size_t column) { return number_cell(cells[column], place, mark_); };
    DataPoint point;
    if (columns_.low) {
        point = point_between(number(*columns_.low), number(*columns_.low + 1));
        point.x = columns_.centre && !is_blank_cell(cells[0]) ? number(0) : point.x;
    } else if (const auto range = parse_range(cells[0], mark_)) {
        point = point_between(range->first, range->second);
    } else {
        point = point_between(number(0), number(0));
    }
    point.value = number(columns_.value);
    errors(cells, point.value, place).store_in(point);
    tables_.back().points.push_back(point);
}

std::vector<DataTable> HepDataCsv::finish() {
    if (tables_.empty()) {
        throw InputError(fmt::format("{}: no table found; expected YODA, or HEPData's YAML or CSV", source_));
    }
    for (std::size_t i = 0; tables_.size() > 1 && i < tables_.size(); ++i) {
        tables_[i].path += fmt::format("/y{:02}", i + 1);
    }
    return std::move(tables_);
}

}  // namespace

std::vector<DataTable> parse_hepdata_csv(std::string_view text, const std::string& source) {
    const std::vector<std::string_view> lines = split_lines(text);
    HepDataCsv file(source, csv_delimiter(lines));
    for (std::size_t i = 0; i < lines.size(); ++i) {
        file.add_line(lines[i], i + 1);
    }
    return file.finish();
}

}  // namespace ewjets
