#pragma once

namespace ewjets {

/// A four-momentum in GeV, of doubles or of Vec.
template <class T>
struct Momentum {
    T e;
    T x;
    T y;
    T z;

    friend Momentum operator+(const Momentum& a, const Momentum& b) {
        return {a.e + b.e, a.x + b.x, a.y + b.y, a.z + b.z};
    }
    friend Momentum operator-(const Momentum& a, const Momentum& b) {
        return {a.e - b.e, a.x - b.x, a.y - b.y, a.z - b.z};
    }
    friend Momentum operator*(const T& factor, const Momentum& p) {
        return {factor * p.e, factor * p.x, factor * p.y, factor * p.z};
    }
};

template <class T>
[[nodiscard]] inline T spatial_dot(const Momentum<T>& a, const Momentum<T>& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

template <class T>
[[nodiscard]] inline T dot(const Momentum<T>& a, const Momentum<T>& b) {
    return a.e * b.e - spatial_dot(a, b);
}

/// 2 a.b, which is positive for any two massless momenta.
template <class T>
[[nodiscard]] inline T invariant(const Momentum<T>& a, const Momentum<T>& b) {
    return 2.0 * dot(a, b);
}

}  // namespace ewjets
