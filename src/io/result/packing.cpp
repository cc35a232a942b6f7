#include "io/result/packing.hpp"

#include <array>
#include <bit>

namespace ewjets {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr const char* base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string pack_numbers(std::span<const double> numbers) {
    const auto* const bytes = reinterpret_cast<const unsigned char*>(numbers.data());
    const std::size_t size = numbers.size_bytes();
    std::string text((size + 2) / 3 * 4, '=');
    char* out = text.data();
    for (std::size_t i = 0; i < size; i += 3, out += 4) {
        const std::size_t left = size - i;
        const unsigned group = bytes[i] << 16U | (left > 1 ? bytes[i + 1] << 8U : 0) | (left > 2 ? bytes[i + 2] : 0);
        out[0] = base64_digits[group >> 18U];
        out[1] = base64_digits[group >> 12U & 63U];
        out[2] = left > 1 ? base64_digits[group >> 6U & 63U] : '=';
        out[3] = left > 2 ? base64_digits[group & 63U] : '=';
    }
    return text;
}

std::optional<std::vector<double>> unpack_numbers(std::string_view text) {
    std::array<unsigned, 256> values{};
    values.fill(64);
    for (unsigned value = 0; value < 64; ++value) {
        values[static_cast<unsigned char>(base64_digits[value])] = value;
    }
    text = text.substr(0, text.find_last_not_of('=') + 1);
    const std::size_t size = text.size() * 6 / 8;
    if (size % sizeof(double) != 0) {
        return std::nullopt;
    }
    std::vector<double> numbers(size / sizeof(double));
    auto* out = reinterpret_cast<unsigned char*>(numbers.data());
    unsigned pending = 0;
    unsigned pending_bits = 0;
    for (const char digit : text) {
        const unsigned value = values[static_cast<unsigned char>(digit)];
        if (value == 64) {
            return std::nullopt;
        }
        pending = pending << 6U | value;
        pending_bits += 6;
        if (pending_bits >= 8) {
            pending_bits -= 8;
            *out++ = static_cast<unsigned char>(pending >> pending_bits);
        }
    }
    return numbers;
}

}  // namespace ewjets
