#include "results/linearised.hpp"

namespace ewjets {
namespace {

Linearised chain_rule(double value, double by_x, const Linearised& x, double by_y, const Linearised& y) {
    Linearised result(value);
    for (std::size_t i = 0; i < result.slopes.size(); ++i) {
        result.slopes[i] = by_x * x.slopes[i] + by_y * y.slopes[i];
    }
    return result;
}

}  // namespace

Linearised operator+(const Linearised& x, const Linearised& y) { return chain_rule(x.value + y.value, 1, x, 1, y); }

Linearised operator-(const Linearised& x, const Linearised& y) { return chain_rule(x.value - y.value, 1, x, -1, y); }

Linearised operator*(const Linearised& x, const Linearised& y) {
    return chain_rule(x.value * y.value, y.value, x, x.value, y);
}

Linearised operator/(const Linearised& x, const Linearised& y) {
    const double ratio = x.value / y.value;
    return chain_rule(ratio, 1 / y.value, x, -ratio / y.value, y);
}

}  // namespace ewjets
