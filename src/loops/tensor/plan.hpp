#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

namespace ewjets::loops {

inline constexpr std::size_t max_legs = 5;

/// A set of light-like external legs, one bit each. It stands for the sum of their outgoing momenta.
using LegSet = unsigned;
inline constexpr std::size_t leg_set_count = 1U << max_legs;

/// The first two legs, whose invariant is the same at every point.
inline constexpr LegSet beam_legs = 0b11;

/// The number of tensor coefficients of a box of rank 3.
inline constexpr std::size_t max_moment_count = 40;

/// An index into the list of masses.
using MassId = std::size_t;

/// For each propagator, the legs that leave the loop between it and the next.
template <std::size_t N>
using Routing = std::array<LegSet, N>;

/// Where a loop finds its integral, which may list the same propagators in another order.
struct Link {
    static constexpr std::uint8_t absent = 0xff;
    std::size_t node = 0;
    std::array<std::uint8_t, max_legs> position{absent, absent, absent, absent, absent};
};

/// One distinct N-point integral, turned so that its light-like legs come first.
template <std::size_t N>
struct Node {
    std::array<MassId, N> mass{};
    std::array<std::array<LegSet, N>, N> between{};  ///< the invariant of two propagators; 0 if it is light-like
    int rank = -1;
    bool same_at_every_point = false;
    std::array<Link, N> pinched{};  ///< without one propagator; set if rank > 0
};

/// The loop of one diagram, with the propagators in the diagram's order.
template <std::size_t N>
struct Ring {
    Link whole;
    std::array<Link, N> pinched{};
    std::array<std::uint8_t, max_moment_count> moment_position{};  ///< `whole` for each of the Moments, if N < 5
};

/// The distinct integrals behind a set of diagrams. It holds no number, so one plan serves all points and inputs.
class Plan {
  public:
    explicit Plan(std::size_t leg_count) : all_legs_((1U << leg_count) - 1) {}

    /// Registers a loop with up to `rank` loop momenta in its numerator; at most 1, 2, 3, 3 for N = 2, 3, 4, 5.
    /// A triangle must have a light-like leg, and a box three; with at most five legs in all, a box always has.
    template <std::size_t N>
    [[nodiscard]] Ring<N> add(const Routing<N>& routing, const std::array<MassId, N>& masses, int rank);

    template <std::size_t N>
    [[nodiscard]] const std::vector<Node<N>>& nodes() const {
        return std::get<N - 2>(nodes_);
    }

  private:
    template <std::size_t N>
    struct Corners {
        std::array<MassId, N> mass;
        std::array<LegSet, N> emitted_before;
    };

    [[nodiscard]] LegSet invariant_of(LegSet legs) const;
    template <std::size_t N>
    Link insert(const Corners<N>& corners, int rank);
    template <std::size_t N>
    std::array<Link, N> insert_pinched(const Corners<N>& corners, int rank);

    LegSet all_legs_;
    std::tuple<std::vector<Node<2>>, std::vector<Node<3>>, std::vector<Node<4>>, std::vector<Node<5>>> nodes_;
};

}  // namespace ewjets::loops
