// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_PARITY_GRAPH_LASSO_HPP
#define BOOST_GRAPH_GAMES_PARITY_GRAPH_LASSO_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/indexed_graph.hpp>
#include <boost/graph/games/detail/front/lasso_front.hpp>
#include <boost/graph/games/detail/front/metered_arena.hpp>
#include <boost/graph/games/detail/front/priorities.hpp>
#include <boost/graph/games/detail/streett/parity_graph_search.hpp>
#include <boost/graph/games/lasso.hpp>

#include <optional>
#include <utility>

namespace boost::graph::games
{

/// A path from `start` whose deciding priority is even, if there is one, in O(n + m log c) time.
/// The cycle passes no vertex twice.
template <class Graph, class PriorityMap, class IndexMap = detail::default_index,
          class Visitor = default_game_visitor>
std::optional<lasso<Graph>>
parity_graph_lasso(const Graph& g, PriorityMap priority,
                   typename graph_traits<Graph>::vertex_descriptor start,
                   IndexMap index = IndexMap(), Visitor visitor = Visitor())
{
    BOOST_CONCEPT_ASSERT((GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((PriorityMapConcept<PriorityMap, Graph>));
    BOOST_CONCEPT_ASSERT((GameVisitorConcept<Visitor, Graph>));

    const auto graph = detail::index_graph(g, std::move(index));
    using index_type = typename decltype(graph)::index_type;
    const index_type first = detail::number_of_start(graph, start);
    const auto priorities = detail::read_priorities(graph, priority);
    detail::metered_arena input(graph, std::move(visitor));
    const detail::parity_graph_search<index_type> search(input.edges, priorities, input.events,
                                                         {first, true});
    const auto found = search.find_lasso(first);
    input.events.finish();
    return detail::describe_lasso(graph, found);
}

} // namespace boost::graph::games

#endif
