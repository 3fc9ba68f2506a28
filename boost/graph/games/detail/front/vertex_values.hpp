// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_VERTEX_VALUES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_VERTEX_VALUES_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/core/edge_ref.hpp>
#include <boost/graph/games/detail/core/target_graph.hpp>
#include <boost/graph/games/detail/front/map_traits.hpp>
#include <boost/graph/games/exception.hpp>
#include <boost/graph/games/player.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

// Reads the user's maps into the flat arrays of the engines.

namespace boost::graph::games::detail
{

/// Calls `on_edge(v, e)` for each position in `graph.successors()`, with the number of its source
/// and its descriptor.
template <class IndexedGraph, class OnEdge>
void for_each_edge(const IndexedGraph& graph, OnEdge on_edge)
{
    for (typename IndexedGraph::index_type v = 0; v < graph.size(); ++v)
    {
        if constexpr (is_explored<IndexedGraph>)
            for (const auto& w : graph.successors()[v])
                on_edge(v, graph.edge(detail::edge_at(graph.successors(), v, w)));
        else
            for (auto [e, end] = out_edges(graph.vertex(v), graph.graph()); e != end; ++e)
                on_edge(v, *e);
    }
}

/// Calls `on_value(v, value)` for each vertex or, if `map` `reads_edges`, as `for_each_edge` does.
template <class IndexedGraph, class Map, class OnValue>
void for_each_value(const IndexedGraph& graph, const Map& map, OnValue on_value)
{
    if constexpr (reads_edges<Map, graph_of<IndexedGraph>>)
        detail::for_each_edge(graph, [&](auto v, const auto& e)
                              { on_value(v, detail::read_map(map, e, graph.graph())); });
    else
        for (typename IndexedGraph::index_type v = 0; v < graph.size(); ++v)
            on_value(v, detail::read_map(map, graph.vertex(v), graph.graph()));
}

/// How many values `for_each_value` reads from a `Map`.
template <class Map, class IndexedGraph>
std::size_t num_values(const IndexedGraph& graph)
{
    return reads_edges<Map, graph_of<IndexedGraph>> ? graph.successors().num_entries()
                                                    : graph.size();
}

/// Calls `reject(problem)` for a value that is no player. `what` names it there.
template <class Value, class Reject>
player as_player(const Value& value, const char* what, Reject reject)
{
    using number =
        std::conditional_t<std::is_signed_v<integer_of<Value>>, long long, unsigned long long>;
    const auto code = static_cast<number>(value); // NOLINT(bugprone-signed-char-misuse)
    if (code != 0 && code != 1)
        reject(std::string(what) + " " + std::to_string(code) + " is neither 0 (Even) nor 1 (Odd)");
    return static_cast<player>(code);
}

/// Reads a map of players. `what` names the map in the error for any other value.
template <class IndexedGraph, class PlayerMap>
std::vector<player> read_players(const IndexedGraph& graph, const PlayerMap& map, const char* what)
{
    BOOST_CONCEPT_ASSERT((PlayerMapConcept<PlayerMap, typename IndexedGraph::graph_type>));
    using given = value_on<PlayerMap, graph_of<IndexedGraph>>;
    std::vector<player> players(graph.size());
    for (typename IndexedGraph::index_type v = 0; v < graph.size(); ++v)
        players[v] =
            detail::as_player<given>(detail::read_map(map, graph.vertex(v), graph.graph()), what,
                                     [&](const std::string& problem) { graph.reject(v, problem); });
    return players;
}

/// Rejects a `player` that was made from another number by a cast.
inline void check_player(player p)
{
    if (p != player::even && p != player::odd)
        BOOST_THROW_EXCEPTION(bad_graph("the player is neither Even nor Odd"));
}

/// Whether `key` is in the set that `map` marks.
template <class Map, class Key, class Graph>
bool holds_at(const Map& map, const Key& key, const Graph& g)
{
    const value_of<Map, Key, Graph> value = detail::read_map(map, key, g);
    return static_cast<bool>(value);
}

/// The same for the edge `e` that leaves `from`. A vertex stands for its out-edges.
template <class Map, class Graph>
bool holds_at_step(const Map& map, [[maybe_unused]] const vertex_of<Graph>& from,
                   [[maybe_unused]] const edge_of<Graph>& e, const Graph& g)
{
    if constexpr (reads_edges<Map, Graph>)
        return detail::holds_at(map, e, g);
    else
        return detail::holds_at(map, from, g);
}

/// The vertices or the edges at which `map` is `wanted`.
template <class IndexedGraph, class Map>
auto read_targets(const IndexedGraph& graph, const Map& map, bool wanted = true)
{
    using graph_type = typename IndexedGraph::graph_type;
    BOOST_CONCEPT_ASSERT((SetMapConcept<Map, graph_type>));
    target_set targets{{}, reads_edges<Map, graph_type>};
    targets.contains.reserve(detail::num_values<Map>(graph));
    detail::for_each_value(graph, map,
                           [&](auto /*v*/, const value_on<Map, graph_type>& value)
                           { targets.contains.push_back(static_cast<bool>(value) == wanted); });
    return targets;
}

template <class IndexedGraph, class Map>
std::vector<bool> read_vertex_set(const IndexedGraph& graph, const Map& map)
{
    BOOST_CONCEPT_ASSERT((VertexSetMapConcept<Map, typename IndexedGraph::graph_type>));
    return detail::read_targets(graph, map).contains;
}

} // namespace boost::graph::games::detail

#endif
