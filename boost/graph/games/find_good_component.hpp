// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_FIND_GOOD_COMPONENT_HPP
#define BOOST_GRAPH_GAMES_FIND_GOOD_COMPONENT_HPP

#include <boost/graph/games/detail/front/streett_front.hpp>
#include <boost/graph/games/detail/streett/introspective.hpp>

#include <utility>
#include <vector>

namespace boost::graph::games
{

/// The vertices of one maximal good component: a strongly connected subgraph with a cycle that
/// grants every pair that it requests. Empty if there is none. Stops at the first that it finds.
template <class Graph, class RequestMap, class GrantMap, class IndexMap = detail::default_index,
          class Visitor = default_game_visitor>
std::vector<typename graph_traits<Graph>::vertex_descriptor>
find_good_component(const Graph& g, RequestMap requests, GrantMap grants,
                    IndexMap index = IndexMap(), Visitor visitor = Visitor())
{
    BOOST_CONCEPT_ASSERT((detail::StreettArgumentsConcept<Graph, RequestMap, GrantMap, Visitor>));
    const auto graph = detail::index_graph(g, std::move(index));
    using index_type = typename decltype(graph)::index_type;
    detail::solved_streett solved(detail::introspective_method(), graph, requests, grants,
                                  std::move(visitor), {detail::no_vertex<index_type>, true});
    solved.finish();
    std::vector<detail::vertex_of<Graph>> component;
    for (index_type v = 0; v < graph.size(); ++v)
        if (solved.search().is_good(v))
            component.push_back(graph.vertex(v));
    return component;
}

} // namespace boost::graph::games

#endif
