#include "io/text/records.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ewjets/error.hpp"
#include "io/text/limits.hpp"
#include "io/text/words.hpp"

namespace ewjets {
namespace {

class RecordReader {
  public:
    RecordReader(std::string_view text, char delimiter, std::string_view source, std::size_t first_line)
        : rest_(text), delimiter_(delimiter), source_(source), line_(first_line) {}

    [[nodiscard]] bool at_end() const { return rest_.empty(); }

    Record next() {
        Record record{line_, {}};
        skip_spaces();
        if (at_comment()) {
            take(rest_.find('\n'));
        }
        std::size_t column = 0;
        for (; !at_end_of_line(); ++column) {
            if (std::string cell = next_cell(); !cell.empty()) {
                count_cells(column + 1, column + 1 - record.cells.size());
                record.cells.resize(column);
                record.cells.push_back(std::move(cell));
            }
            take(rest_.starts_with(delimiter_) ? 1 : 0);
            skip_spaces();
        }
        take(1);
        return record;
    }

  private:
    [[nodiscard]] bool at_end_of_line() const { return rest_.empty() || rest_.front() == '\n'; }
    [[nodiscard]] bool at_end_of_cell() const {
        return at_end_of_line() || (delimiter_ == ' ' ? leading_space(rest_) > 0 : rest_.front() == delimiter_);
    }

    /// A row whose first cell failed in a spreadsheet starts with '#' too, and must not vanish.
    [[nodiscard]] bool at_comment() const {
        if (!rest_.starts_with('#')) {
            return false;
        }
        const std::string_view line = trim(rest_.substr(0, rest_.find('\n')));
        const std::size_t end = line.find(delimiter_);
        const bool more_cells = line.find_first_not_of(delimiter_, end) != std::string_view::npos;
        return delimiter_ == ' ' || !more_cells || !is_error_value(trim(line.substr(0, end)));
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
        return taken;
    }

    void skip_spaces() {
        while (!at_end_of_line() && leading_space(rest_) > 0 && (delimiter_ == ' ' || rest_.front() != delimiter_)) {
            take(leading_space(rest_));
        }
    }

    std::string next_cell() {
        std::string cell = rest_.starts_with('"') ? quoted_part() : std::string();
        while (!at_end_of_cell()) {
            cell += rest_.front();
            rest_.remove_prefix(1);
        }
        return std::string(trim(cell));
    }

    std::string quoted_part() {
        std::string part;
        while (rest_.starts_with('"')) {
            const std::size_t close = rest_.find('"', 1);
            if (close == std::string_view::npos) {
                throw InputError(fmt::format("{}:{}: a quote is opened and never closed", source_, line_));
            }
            part += take(close + 1).substr(1);  // with the closing quote, which stands for itself if another follows
        }
        part.pop_back();
        return part;
    }

    void count_cells(std::size_t columns, std::size_t new_cells) {
        cells_ += new_cells;
        if (columns > limits::table_columns || cells_ > limits::table_cells) {
            throw InputError(fmt::format("{}:{}: the table is beyond the limit of {} columns or {} cells", source_,
                                         line_, limits::table_columns, limits::table_cells));
        }
    }

    std::string_view rest_;
    char delimiter_;
    std::string_view source_;
    std::size_t line_;
    std::size_t cells_ = 0;
};

}  // namespace

bool is_error_value(std::string_view cell) {
    const auto is_prose = [](char letter) { return letter == ' ' || (letter >= 'a' && letter <= 'z'); };
    const bool not_available = cell == "#NV" || (cell.size() == 4 && cell.starts_with("#N/"));
    const bool exclaims = cell.size() > 3 && cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?'));
    return not_available || (exclaims && std::ranges::none_of(cell, is_prose));
}

std::vector<Record> split_records(std::string_view text, char delimiter, std::string_view source,
                                  std::size_t first_line) {
    std::vector<Record> records;
    for (RecordReader reader(text, delimiter, source, first_line); !reader.at_end();) {
        if (Record record = reader.next(); !record.cells.empty()) {
            records.push_back(std::move(record));
        }
    }
    return records;
}

}  // namespace ewjets
