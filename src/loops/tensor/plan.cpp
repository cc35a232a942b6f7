#include "loops/tensor/plan.hpp"

#include <algorithm>
#include <bit>

namespace ewjets::loops {

/// A set and its complement have the same invariant; the smaller one names it.
LegSet Plan::invariant_of(LegSet legs) const {
    const LegSet others = all_legs_ & ~legs;
    const bool fewer = std::pair(std::popcount(legs), legs) < std::pair(std::popcount(others), others);
    const LegSet name = fewer ? legs : others;
    return std::popcount(name) > 1 ? name : 0;
}

template <std::size_t N>
Link Plan::insert(const Corners<N>& corners, int rank) {
    // Of all rotations and reflections of the loop, the one that sorts first represents it.
    Node<N> best;
    Corners<N> best_corners{};
    Link link;
    for (std::size_t turn = 0; turn < 2 * N; ++turn) {
        Node<N> node;
        Corners<N> turned{};
        Link positions;
        for (std::size_t i = 0; i < N; ++i) {
            const std::size_t from = (turn < N ? turn + i : turn - i) % N;
            turned.mass[i] = corners.mass[from];
            turned.emitted_before[i] = corners.emitted_before[from];
            positions.position[from] = static_cast<std::uint8_t>(i);
        }
        node.mass = turned.mass;
        node.same_at_every_point = true;
        for (std::size_t i = 0; i < N; ++i) {
            for (std::size_t j = 0; j < N; ++j) {
                const LegSet legs = invariant_of(turned.emitted_before[i] ^ turned.emitted_before[j]);
                node.between[i][j] = legs;
                node.same_at_every_point &= legs == 0 || legs == beam_legs;
            }
        }
        if (turn == 0 || std::tie(node.mass, node.between) < std::tie(best.mass, best.between)) {
            best = node;
            best_corners = turned;
            link = positions;
        }
    }

    auto& known = std::get<N - 2>(nodes_);
    while (link.node < known.size() &&
           (known[link.node].mass != best.mass || known[link.node].between != best.between)) {
        ++link.node;
    }
    if (link.node == known.size()) {
        known.push_back(best);
    }
    if (Node<N>& node = known[link.node]; rank > node.rank) {
        node.rank = rank;
        node.pinched = insert_pinched(best_corners, rank);
    }
    return link;
}

template <std::size_t N>
std::array<Link, N> Plan::insert_pinched(const Corners<N>& corners, int rank) {
    std::array<Link, N> links{};
    if constexpr (N > 2) {
        for (std::size_t left_out = 0; left_out < N && rank > 0; ++left_out) {
            const auto kept = [left_out](std::size_t i) { return i < left_out ? i : i + 1; };
            Corners<N - 1> rest{};
            for (std::size_t i = 0; i < N - 1; ++i) {
                rest.mass[i] = corners.mass[kept(i)];
                rest.emitted_before[i] = corners.emitted_before[kept(i)];
            }
            const Link link = insert(rest, rank - 1);
            links[left_out].node = link.node;
            for (std::size_t i = 0; i < N - 1; ++i) {
                links[left_out].position[kept(i)] = link.position[i];
            }
        }
    }
    return links;
}

template <std::size_t N>
Ring<N> Plan::add(const std::array<Propagator, N>& propagators, int rank) {
    Corners<N> corners{};
    LegSet emitted = 0;
    for (std::size_t i = 0; i < N; ++i) {
        corners.mass[i] = propagators[i].mass;
        corners.emitted_before[i] = emitted;
        emitted |= propagators[i].emitted;
    }
    return {corners.emitted_before, insert(corners, rank), insert_pinched(corners, rank)};
}

template Ring<2> Plan::add(const std::array<Propagator, 2>&, int);
template Ring<3> Plan::add(const std::array<Propagator, 3>&, int);
template Ring<4> Plan::add(const std::array<Propagator, 4>&, int);
template Ring<5> Plan::add(const std::array<Propagator, 5>&, int);

}  // namespace ewjets::loops
