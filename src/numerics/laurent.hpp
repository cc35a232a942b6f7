#pragma once

namespace ewjets {

/// pole2 / eps^2 + pole1 / eps + finite, with the factor (4 pi)^eps / Gamma(1 - eps) taken out.
template <class T>
struct Laurent {
    T pole2{};
    T pole1{};
    T finite{};
};

}  // namespace ewjets
