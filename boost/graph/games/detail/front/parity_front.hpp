// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_PARITY_FRONT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_PARITY_FRONT_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/indexed_graph.hpp>
#include <boost/graph/games/detail/front/metered_arena.hpp>
#include <boost/graph/games/detail/front/priorities.hpp>
#include <boost/graph/games/detail/front/vertex_values.hpp>
#include <boost/graph/games/detail/parity/parity_game.hpp>

#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// The requirements that all solvers of games share.
template <class Graph, class OwnerMap, class WinnerMap, class StrategyMap, class Visitor>
struct GameArgumentsConcept
{
    BOOST_CONCEPT_ASSERT((GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((PlayerMapConcept<OwnerMap, Graph>));
    BOOST_CONCEPT_ASSERT((WinnerMapConcept<WinnerMap, Graph>));
    BOOST_CONCEPT_ASSERT((StrategyMapConcept<StrategyMap, Graph>));
    BOOST_CONCEPT_ASSERT((GameVisitorConcept<Visitor, Graph>));
};

/// Solves the game with the given compressed priorities by `Method`, then writes the outputs.
template <template <class> class Method, class IndexedGraph, class OwnerMap, class WinnerMap,
          class StrategyMap, class Visitor>
void solve_indexed_game(const IndexedGraph& graph, const OwnerMap& owner,
                        std::vector<typename IndexedGraph::index_type> priorities,
                        WinnerMap& winner, StrategyMap& strategy, Visitor visitor)
{
    using index_type = typename IndexedGraph::index_type;
    const auto owners = read_players(graph, owner, "owner");
    metered_arena metered(graph, std::move(visitor));
    parity_game<index_type> game(metered.edges, owners, std::move(priorities), metered.events);
    Method<index_type>(game).solve();
    metered.events.finish();
    write_values(graph, winner, [&game](index_type v) { return game.winner(v); });
    write_strategy(graph, strategy, [&game](index_type v) { return game.strategy(v); });
}

/// The body of every function that has the signature of `solve_parity_game`.
template <template <class> class Method, class Graph, class OwnerMap, class PriorityMap,
          class WinnerMap, class StrategyMap, class IndexMap, class Visitor>
void solve_parity_game_by(const Graph& g, const OwnerMap& owner, const PriorityMap& priority,
                          WinnerMap& winner, StrategyMap& strategy, IndexMap index, Visitor visitor)
{
    BOOST_CONCEPT_ASSERT((GameArgumentsConcept<Graph, OwnerMap, WinnerMap, StrategyMap, Visitor>));
    BOOST_CONCEPT_ASSERT((PriorityMapConcept<PriorityMap, Graph>));
    const auto graph = index_graph(g, std::move(index));
    solve_indexed_game<Method>(graph, owner, read_priorities(graph, priority), winner, strategy,
                               std::move(visitor));
}

} // namespace boost::graph::games::detail

#endif
