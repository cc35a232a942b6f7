#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "ewjets/error.hpp"
#include "io/text/text_file.hpp"

namespace ewjets {

/// Hands a reader the decoded text. It may accept it or throw InputError; anything else is a finding.
inline int feed(const std::uint8_t* data, std::size_t size, void (*read)(const std::string& text)) {
    try {
        read(decode_text(std::string_view(reinterpret_cast<const char*>(data), size), "input"));
        return 0;
    } catch (const InputError&) {
        return 0;
    }
}

}  // namespace ewjets
