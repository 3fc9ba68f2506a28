// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_CONCEPTS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_CONCEPTS_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/games/clocks.hpp>
#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/timed_objectives.hpp>

#include <type_traits>

// Checks of the arguments of a timed game. The first error says which of them is wrong.

namespace boost::graph::games::detail
{

template <class Map, class Graph>
struct TimedEdgeMapConcept
{
    static_assert(is_edge_map<bare_map_of<Map>, Graph>,
                  "in a timed game the owner, the guard and the resets belong to edges, in that "
                  "order: pass members of the edge bundle, or maps or functions of an edge");
    BOOST_CONCEPT_ASSERT((EdgeKeysConcept<bare_map_of<Map>, Graph>));
};

template <class Graph, class OwnerMap, class GuardMap, class ResetMap, class InvariantMap>
struct TimedMapsConcept
{
    static_assert(sizeof(TimedEdgeMapConcept<OwnerMap, Graph>) != 0 &&
                  sizeof(TimedEdgeMapConcept<GuardMap, Graph>) != 0 &&
                  sizeof(TimedEdgeMapConcept<ResetMap, Graph>) != 0 &&
                  sizeof(ReadableVertexMapConcept<InvariantMap, Graph>) != 0); // Instantiates each.
    static_assert(
        is_player_value<value_of<OwnerMap, edge_of<Graph>, Graph>>,
        "the owner of an edge must be a games::player, a bool, an integer or an enumeration");
    static_assert(
        std::is_convertible_v<value_of<GuardMap, edge_of<Graph>, Graph>, clock_constraint>,
        "a guard must be a games::clock_constraint");
    static_assert(std::is_convertible_v<value_of<ResetMap, edge_of<Graph>, Graph>, clock_resets>,
                  "the resets of an edge must be a games::clock_resets");
    static_assert(std::is_convertible_v<value_on<InvariantMap, Graph>, clock_constraint>,
                  "an invariant must be a games::clock_constraint");
};

/// Any objective but the two below is a map of priorities.
template <class Objective, class Graph>
struct TimedObjectiveConcept
{
    static_assert(!wrapper_traits<Objective>::lowest_decides && !reads_edges<Objective, Graph>,
                  "in a timed game the priorities are on vertices, and the highest decides");
    static_assert(sizeof(PriorityMapConcept<Objective, Graph>) != 0);
    static_assert(!std::is_same_v<value_on<Objective, Graph>, bool>,
                  "a set is no objective: pass games::reaching(set) or games::avoiding(set), or "
                  "priorities as integers");
};

template <class Map, class Graph>
struct TimedObjectiveConcept<reaching_objective<Map>, Graph> : VertexSetMapConcept<Map, Graph>
{
};

template <class Map, class Graph>
struct TimedObjectiveConcept<avoiding_objective<Map>, Graph> : VertexSetMapConcept<Map, Graph>
{
};

} // namespace boost::graph::games::detail

#endif
