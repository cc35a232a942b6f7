#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <utility>

#include "ewjets/error.hpp"
#include "io/text/text_file.hpp"

namespace ewjets {

/// A reader may accept the bytes or throw InputError; anything else is a finding.
template <class Reader>
int feed_bytes(const std::uint8_t* data, std::size_t size, const Reader& read) {
    try {
        read(std::string_view(reinterpret_cast<const char*>(data), size));
        return 0;
    } catch (const InputError&) {
        return 0;
    }
}

/// The same with the decoded text.
inline int feed(const std::uint8_t* data, std::size_t size, void (*read)(const std::string& text)) {
    return feed_bytes(data, size, [read](std::string_view bytes) { read(decode_text(bytes, "input")); });
}

/// For what must hold once a reader has accepted its input: here an InputError is a finding too.
template <class Property>
void insist(const Property& holds) {
    try {
        if (holds()) {
            return;
        }
    } catch (const InputError& error) {
        std::fputs(error.what(), stderr);
    }
    std::abort();
}

/// The text before the first `mark`, and the text after it.
inline std::pair<std::string_view, std::string_view> cut_at(std::string_view text, char mark) {
    const std::size_t place = text.find(mark);
    return {text.substr(0, place), place == std::string_view::npos ? "" : text.substr(place + 1)};
}

/// Where one input stands for several files, this parts them.
inline constexpr char file_break = '\f';

inline std::filesystem::path scratch_file(const std::filesystem::path& path, std::string_view content) {
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << content;
    return path;
}

}  // namespace ewjets
