#include "loops/tensor/plan.hpp"

#include <algorithm>
#include <bit>

#include "loops/tensor/moments.hpp"

namespace ewjets::loops {
namespace {

template <std::size_t N>
std::array<std::uint8_t, max_moment_count> moment_positions(const Link& link) {
    std::array<std::uint8_t, max_moment_count> positions{};
    if constexpr (N < 5) {
        using Layout = Moments<N, double>;
        const auto& at = link.position;
        const auto set = [&positions](std::size_t start, std::size_t from, std::size_t to) {
            positions[start + from] = static_cast<std::uint8_t>(start + to);
        };
        set(Layout::start_g, 0, 0);
        for (std::size_t i = 0; i < N; ++i) {
            set(1, i, at[i]);
            set(Layout::start_gx, i, at[i]);
            for (std::size_t j = 0; j <= i; ++j) {
                set(Layout::start_xx, packed_pair[i][j], packed_pair[at[i]][at[j]]);
                for (std::size_t k = 0; k <= j; ++k) {
                    set(Layout::start_xxx, packed_triple[i][j][k], packed_triple[at[i]][at[j]][at[k]]);
                }
            }
        }
    }
    return positions;
}

/// Light-like legs come first.
template <std::size_t N>
auto sorting_key(const Node<N>& node) {
    std::array<LegSet, N - 1> legs{};
    for (std::size_t i = 0; i + 1 < N; ++i) {
        legs[i] = node.between[i][i + 1];
    }
    return std::tuple(legs, node.mass, node.between);
}

}  // namespace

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
        if (turn == 0 || sorting_key(node) < sorting_key(best)) {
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
Ring<N> Plan::add(const Routing<N>& routing, const std::array<MassId, N>& masses, int rank) {
    Corners<N> corners{masses, {}};
    for (std::size_t i = 1; i < N; ++i) {
        corners.emitted_before[i] = corners.emitted_before[i - 1] | routing[i - 1];
    }
    const Link whole = insert(corners, rank);
    return {whole, insert_pinched(corners, rank), moment_positions<N>(whole)};
}

template Ring<2> Plan::add(const Routing<2>&, const std::array<MassId, 2>&, int);
template Ring<3> Plan::add(const Routing<3>&, const std::array<MassId, 3>&, int);
template Ring<4> Plan::add(const Routing<4>&, const std::array<MassId, 4>&, int);
template Ring<5> Plan::add(const Routing<5>&, const std::array<MassId, 5>&, int);

}  // namespace ewjets::loops
