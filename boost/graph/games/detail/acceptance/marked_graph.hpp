// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_MARKED_GRAPH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_MARKED_GRAPH_HPP

#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/detail/acceptance/packed_numbers.hpp>
#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/detail/core/list_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::graph::games::detail::acceptance
{

using state = std::uint32_t;

/// Numbers of acceptance sets, in rising order.
using set_list = span<const std::uint32_t>;

inline bool contains(set_list sets, std::uint32_t set)
{
    return std::binary_search(sets.begin(), sets.end(), set);
}

/// A graph whose edges belong to acceptance sets: those of their source, and others of their own.
/// An edge is known by its position in the successor lists.
struct marked_graph
{
    compact_arena graph;

    list_table<std::uint32_t> distinct_sets; ///< List 0 is empty.
    packed_numbers state_set_numbers;
    packed_numbers edge_set_numbers;

    state size() const { return num_vertices(graph); }
    std::size_t first_edge(state s) const { return graph.offsets()[s]; }
    std::size_t end_edge(state s) const { return graph.offsets()[s + 1]; }
    state target(std::size_t edge) const { return graph.targets()[edge]; }

    adjacency_view<state> successors() const
    {
        return {size(), graph.offsets().data(), graph.targets().data()};
    }

    set_list state_sets(state s) const { return distinct_sets[state_set_numbers[s]]; }

    bool has_edge_sets() const { return !edge_set_numbers.all_zero(); }

    /// None of them is a set of the source.
    set_list edge_sets(std::size_t edge) const { return distinct_sets[edge_set_numbers[edge]]; }
};

} // namespace boost::graph::games::detail::acceptance

#endif
