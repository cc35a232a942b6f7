#pragma once

#include <numbers>

namespace ewjets {

inline constexpr double pi = std::numbers::pi;
inline constexpr double pi_squared = pi * pi;

template <class T>
[[nodiscard]] constexpr T square(const T& x) {
    return x * x;
}

}  // namespace ewjets
