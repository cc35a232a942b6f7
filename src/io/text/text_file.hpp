#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/limits.hpp"

/// Text as people save it. Everything here reports bad input with an InputError; `source` names the file in it.
namespace ewjets {

/// Valid UTF-8 with '\n' line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252.
[[nodiscard]] std::string decode_text(std::string_view bytes, std::string_view source);

/// Whether decode_text() has to guess: nothing tells Windows-1252 from the code pages of other scripts.
[[nodiscard]] bool is_in_code_page(std::string_view bytes);

[[nodiscard]] std::string read_file_bytes(const std::filesystem::path& path, std::size_t max_bytes);

/// The decoded text of a file or pipe.
[[nodiscard]] std::string read_text_file(const std::filesystem::path& path, std::size_t max_bytes = limits::file_bytes);

[[nodiscard]] bool is_utf8(std::string_view text);

/// Views of the lines of decoded text; element i is line i + 1.
[[nodiscard]] std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace ewjets
