#include "io/data/data_table.hpp"

#include <fmt/core.h>

#include "ewjets/error.hpp"
#include "io/text/text_file.hpp"
#include "io/text/words.hpp"

namespace ewjets {

std::vector<DataTable> parse_data_tables(std::string_view text, const std::string& source) {
    if (trim(text).empty()) {
        throw InputError(fmt::format("{}: the file is empty", source));
    }
    for (const std::string_view line : split_lines(text)) {
        const std::string key = fold_name(line.substr(0, 80));
        if (key.starts_with("begin_yoda") || key.starts_with("#_begin_yoda") || key.starts_with("#begin_yoda")) {
            return parse_yoda(text, source);
        }
        if (key.starts_with("dependent_variables:") || key.starts_with("data_file:") ||
            key.starts_with("{dependent_variables:") || key.find("\"dependent_variables\"") != std::string::npos) {
            return parse_hepdata_yaml(text, source);
        }
    }
    return parse_hepdata_csv(text, source);
}

std::vector<DataTable> read_data_tables(const std::filesystem::path& path) {
    std::error_code ignored;
    const auto file = std::filesystem::is_directory(path, ignored) ? path / "submission.yaml" : path;
    if (file.extension() == ".gz" || file.extension() == ".zip") {
        throw InputError(fmt::format("{}: the file is compressed; unpack it first", file.string()));
    }
    return parse_data_tables(read_text_file(file), file.string());
}

}  // namespace ewjets
