#include "io/text/text_file.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <system_error>

#include "ewjets/error.hpp"

namespace ewjets {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view bytes;
    const char* meaning;
};

constexpr std::array byte_order_marks{
    Signature{"\xEF\xBB\xBF"sv, "UTF-8"},    Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE"sv, "UTF-16LE"},
    Signature{"\xFE\xFF"sv, "UTF-16BE"},
};

constexpr std::array foreign_formats{
    Signature{"\x1F\x8B"sv, "compressed with gzip; unpack it first"},
    Signature{"PK\x03\x04"sv, "a zip archive or an office document; unpack it, or save it as plain text"},
    Signature{"\xD0\xCF\x11\xE0"sv, "an office document; save it as plain text"},
    Signature{"{\\rtf"sv, "rich text; save it as plain text"},
    Signature{"%PDF-"sv, "a PDF document, not plain text"},
};

struct Conversion {
    std::string text;  ///< up to the first bad byte
    bool complete = false;
};

Conversion convert(std::string_view bytes, const char* from, const char* to = "UTF-8") {
    iconv_t converter = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw std::system_error(errno, std::generic_category(), fmt::format("this system cannot decode {}", from));
    }
    const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
    Conversion result;
    char* input = const_cast<char*>(bytes.data());  // iconv does not write to it
    std::size_t input_left = bytes.size();
    std::array<char, 16384> buffer{};
    for (bool valid = true; valid && input_left > 0;) {
        char* output = buffer.data();
        std::size_t room = buffer.size();
        valid = iconv(converter, &input, &input_left, &output, &room) != static_cast<std::size_t>(-1) || errno == E2BIG;
        result.text.append(buffer.data(), output);
    }
    result.complete = input_left == 0;
    return result;
}

/// Removes a byte-order mark. Without one, UTF-16 shows by the zero in every other byte of Latin text.
const char* take_encoding(std::string_view& bytes) {
    for (const auto& [mark, encoding] : byte_order_marks) {
        if (bytes.starts_with(mark)) {
            bytes.remove_prefix(mark.size());
            return encoding;
        }
    }
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    }
    if (4 * std::max(zeros[0], zeros[1]) > start.size()) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return is_utf8(bytes) ? "UTF-8" : "WINDOWS-1252";
}

/// Also drops the byte-order marks that joining files leaves inside, and the end-of-file mark of DOS.
std::string with_plain_line_ends(std::string_view text) {
    if (text.ends_with('\x1A')) {
        text.remove_suffix(1);
    }
    const std::string_view mark = byte_order_marks[0].bytes;
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r') {
            plain += '\n';
            const std::string_view rest = text.substr(i + 1);
            i += rest.starts_with('\n') ? 1 : rest.starts_with("\r\n") ? 2 : 0;
        } else if (text[i] == mark[0] && text.substr(i).starts_with(mark) && (plain.empty() || plain.back() == '\n')) {
            i += mark.size() - 1;
        } else {
            plain += text[i];
        }
    }
    return plain;
}

[[noreturn]] void refuse_at_end_of(std::string_view text, std::string_view source, std::string_view problem) {
    throw InputError(fmt::format("{}:{}: {}", source, 1 + std::count(text.begin(), text.end(), '\n'), problem));
}

}  // namespace

bool is_utf8(std::string_view text) {
    const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
    // Through UTF-16, since that refuses the code points beyond Unicode's range.
    return std::all_of(text.begin(), text.end(), is_ascii) || convert(text, "UTF-8", "UTF-16LE").complete;
}

std::string decode_text(std::string_view bytes, std::string_view source) {
    for (const auto& [signature, meaning] : foreign_formats) {
        if (bytes.starts_with(signature)) {
            throw InputError(fmt::format("{}: the file is {}", source, meaning));
        }
    }
    const char* const encoding = take_encoding(bytes);
    const Conversion conversion = convert(bytes, encoding);
    std::string text = with_plain_line_ends(conversion.text);
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
        refuse_at_end_of(text.substr(0, zero), source, "a zero byte: the file is damaged, or is not text");
    }
    if (!conversion.complete || !is_utf8(text)) {
        refuse_at_end_of(text, source, fmt::format("the text is not valid {}; save the file as UTF-8", encoding));
    }
    return text;
}

bool is_in_code_page(std::string_view bytes) { return take_encoding(bytes) == "WINDOWS-1252"sv; }

std::string read_file_bytes(const std::filesystem::path& path, std::size_t max_bytes) {
    const auto refuse_unreadable = [&] {
        throw InputError(fmt::format("cannot read '{}': {}", path.string(), std::generic_category().message(errno)));
    };
    const auto check_size = [&](std::uintmax_t size) {
        if (size > max_bytes) {
            throw InputError(fmt::format("{}: the file is larger than the limit of {} MiB", path.string(),
                                         max_bytes / limits::mebibyte));
        }
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) {
        refuse_unreadable();
    }
    std::error_code no_size;
    if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
        check_size(size);
    }
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
        check_size(bytes.size() + count);
        bytes.append(buffer.data(), count);
    }
    if (std::ferror(file.get()) != 0) {
        refuse_unreadable();
    }
    return bytes;
}

std::string read_text_file(const std::filesystem::path& path, std::size_t max_bytes) {
    return decode_text(read_file_bytes(path, max_bytes), path.string());
}

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
    }
    return lines;
}

}  // namespace ewjets
