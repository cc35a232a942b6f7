#include "io/text/text_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ewjets/error.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

/// How far down the header may be.
constexpr std::size_t header_search_lines = 1000;

struct HeaderCandidate {
    Record header;
    char delimiter = ',';
    std::string_view body;
    std::size_t score = 0;
};

/// A title need not be a valid row, and NumPy writes its header as a comment.
Record as_header(std::string_view line, std::size_t line_number, char delimiter) {
    if (trim(line).starts_with('#')) {
        line = trim(line).substr(1);
    }
    try {
        std::vector<Record> records = split_records(line, delimiter, "", line_number);
        return records.empty() ? Record{} : std::move(records.front());
    } catch (const InputError&) {
        return {};
    }
}

HeaderCandidate find_header(std::string_view text, const std::vector<std::string>& known, std::size_t first_line) {
    HeaderCandidate best;
    for (std::size_t searched = 0; !text.empty() && searched < header_search_lines; ++searched) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        for (const char delimiter : {',', ';', '\t', '|', ' '}) {
            Record header = as_header(line, first_line + searched, delimiter);
            std::set<std::string> names;
            for (const std::string& cell : header.cells) {
                names.insert(fold_name(cell));
            }
            const auto found =
                std::ranges::count_if(known, [&](const std::string& name) { return names.contains(fold_name(name)); });
            // On a tie, a title that mentions the columns loses to the header below it.
            const std::size_t score = 4 * static_cast<std::size_t>(found) + (delimiter == ' ' ? 0 : 2) +
                                      (trim(line).starts_with('#') ? 0 : 1);
            const bool is_barer =
                score == best.score && delimiter == ' ' && header.cells.size() < best.header.cells.size();
            if (found > 0 && (score > best.score || is_barer)) {
                best = {std::move(header), delimiter, text, score};
            }
        }
    }
    return best;
}

DecimalMark find_decimal_mark(const std::vector<Record>& rows, char delimiter) {
    for (const Record& row : rows) {
        for (const std::string& cell : row.cells) {
            if (const auto mark = evident_decimal_mark(cell)) {
                return *mark;
            }
        }
    }
    const auto has_comma = [](const std::string& cell) {
        return cell.find(',') != std::string::npos && parse_number(cell, DecimalMark::comma);
    };
    const bool commas =
        std::ranges::any_of(rows, [&](const Record& row) { return std::ranges::any_of(row.cells, has_comma); });
    return delimiter == ';' && commas ? DecimalMark::comma : DecimalMark::point;
}

}  // namespace

TextTable::TextTable(std::string_view text, std::string source, const std::vector<std::string>& known_columns,
                     std::size_t first_line)
    : source_(std::move(source)) {
    HeaderCandidate found = find_header(text, known_columns, first_line);
    if (found.score == 0) {
        throw InputError(fmt::format("{}: {}; expected a header with columns such as {}", source_,
                                     trim(text).empty() ? "the file is empty" : "no header was found",
                                     fmt::join(known_columns, ", ")));
    }
    header_ = std::move(found.header);
    for (Record& record : split_records(found.body, found.delimiter, source_, header_.line + 1)) {
        add_row(std::move(record), found.delimiter);
    }
    mark_ = find_decimal_mark(rows_, found.delimiter);
}

void TextTable::add_row(Record record, char delimiter) {
    if (record.cells == header_.cells) {
        return;
    }
    // Between spaces an empty cell cannot be seen, so a short row would put values in the wrong columns.
    const std::size_t count = record.cells.size();
    if (count > columns().size() || (delimiter == ' ' && count < columns().size())) {
        throw InputError(fmt::format("{}:{}: the row has {} cells, but the header on line {} has {}{}", source_,
                                     record.line, count, header_.line, columns().size(),
                                     delimiter == ',' ? "; decimal commas need semicolons between the cells" : ""));
    }
    rows_.push_back(std::move(record));
}

std::optional<std::size_t> TextTable::find_column(std::string_view name) const {
    const std::string wanted = fold_name(name);
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < columns().size(); ++i) {
        if (fold_name(columns()[i]) == wanted) {
            if (found) {
                throw InputError(
                    fmt::format("{}:{}: the column {} occurs twice", source_, header_.line, in_quotes(name)));
            }
            found = i;
        }
    }
    return found;
}

std::size_t TextTable::column(std::string_view name) const {
    if (const auto found = find_column(name)) {
        return *found;
    }
    throw InputError(fmt::format("{}:{}: the column {} is missing; the nearest name in the header is {}", source_,
                                 header_.line, in_quotes(name), in_quotes(nearest_name(name, columns()))));
}

std::string_view TextTable::text(std::size_t row, std::size_t column) const {
    const std::vector<std::string>& cells = rows_.at(row).cells;
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
}

double TextTable::number(std::size_t row, std::size_t column) const {
    if (const auto value = parse_number(text(row, column), mark_)) {
        return *value;
    }
    refuse(row, column, why_not_a_number(text(row, column), mark_));
}

std::string TextTable::place(std::size_t row) const { return fmt::format("{}:{}", source_, rows_.at(row).line); }

void TextTable::refuse(std::size_t row, std::size_t column, std::string_view problem) const {
    throw InputError(fmt::format("{}: column {}: {}", place(row), in_quotes(columns().at(column)), problem));
}

TextTable read_table(const std::filesystem::path& path, const std::vector<std::string>& known_columns) {
    return {read_text_file(path), path.string(), known_columns};
}

}  // namespace ewjets
