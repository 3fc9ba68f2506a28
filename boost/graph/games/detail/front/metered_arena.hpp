// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_METERED_ARENA_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_METERED_ARENA_HPP

#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/detail/front/visitor_monitor.hpp>

#include <utility>

namespace boost::graph::games::detail
{

/// The arena of an indexed graph, with a meter that reports to the user's visitor from now on.
template <class IndexedGraph, class Visitor>
struct metered_arena
{
    metered_arena(const IndexedGraph& graph, Visitor visitor)
        : events(graph, std::move(visitor)), edges(events, graph.successors())
    {
        events.start(graph.size());
    }

    visitor_monitor<IndexedGraph, Visitor> events;
    arena<typename IndexedGraph::index_type> edges;
};

} // namespace boost::graph::games::detail

#endif
