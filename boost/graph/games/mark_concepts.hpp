// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_MARK_CONCEPTS_HPP
#define BOOST_GRAPH_GAMES_MARK_CONCEPTS_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/mark_values.hpp>
#include <boost/graph/games/on_edges.hpp>

#include <type_traits>

namespace boost::graph::games
{

namespace detail
{

/// Whether `Map` is meant for keys of the type `Other`, and cannot take `Key`.
template <class Map, class Key, class Other>
constexpr bool is_keyed_by_other()
{
    if constexpr (is_property_map<Map>)
    {
        using key_type = typename property_traits<Map>::key_type;
        return !std::is_convertible_v<Key, key_type> && std::is_convertible_v<Other, key_type>;
    }
    else
        return false;
}

template <class Map, class Graph>
struct MarkKeysConcept
{
    static_assert(!is_keyed_by_other<Map, vertex_of<Graph>, edge_of<Graph>>(),
                  "the keys of this map are edges: pass games::on_edges(map)");
    BOOST_CONCEPT_ASSERT((ReadableVertexMapConcept<Map, Graph>));
};

template <class Map, class Graph>
struct MarkKeysConcept<on_edges_map<Map>, Graph>
{
    static_assert(is_property_map<Map> &&
                      !is_keyed_by_other<Map, edge_of<Graph>, vertex_of<Graph>>(),
                  "on_edges needs a property map whose keys are edges: pass a vertex map without "
                  "it, and for a vector by edge index use "
                  "boost::make_iterator_property_map(vector.begin(), get(boost::edge_index, g))");
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept<Map, edge_of<Graph>>));
};

} // namespace detail

/// Gives each vertex, or through `on_edges` each edge, a set of non-negative integers.
template <class Map, class Graph>
struct MarkMapConcept : detail::MarkKeysConcept<Map, Graph>
{
    static_assert(
        detail::is_mark_value<detail::value_of<typename detail::mark_traits<Map>::map_type>>(),
        "a map of marks must hold the numbers of the pairs: use a range of integers, such as "
        "std::vector<int>, or a boost::dynamic_bitset");
};

} // namespace boost::graph::games

#endif
