// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_REACHABILITY_REACHABILITY_FRONT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_REACHABILITY_REACHABILITY_FRONT_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/parity_front.hpp>
#include <boost/graph/games/detail/reachability/remove_reachable.hpp>

#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// Solves the game that `p` wins on reaching a vertex whose value in `marked` equals `is_target`.
template <class Graph, class OwnerMap, class MarkedMap, class WinnerMap, class StrategyMap,
          class IndexMap, class Visitor>
void solve_reachability(const Graph& g, const OwnerMap& owner, player p, const MarkedMap& marked,
                        bool is_target, WinnerMap& winner, StrategyMap& strategy, IndexMap index,
                        Visitor visitor)
{
    BOOST_CONCEPT_ASSERT((GameArgumentsConcept<Graph, OwnerMap, WinnerMap, StrategyMap, Visitor>));
    BOOST_CONCEPT_ASSERT((VertexSetMapConcept<MarkedMap, Graph>));

    const auto graph = index_graph(g, std::move(index));
    using index_type = typename decltype(graph)::index_type;
    const auto owners = read_players(graph, owner, "owner");
    metered_arena metered(graph, std::move(visitor));
    subgame<index_type> safe(metered.edges);
    remove_reachable(safe, owners, p,
                     [&](index_type v) { return is_marked(graph, marked, v) == is_target; });

    const auto winner_at = [&](index_type v) { return safe.contains(v) ? opponent(p) : p; };
    std::vector<index_type> region;
    for (const player side : {p, opponent(p)})
    {
        region.clear();
        for (index_type v = 0; v < graph.size(); ++v)
            if (winner_at(v) == side)
                region.push_back(v);
        if (!region.empty())
            metered.events.dominion_found(side, region);
    }
    metered.events.finish();

    write_values(graph, winner, winner_at);
    write_strategy(graph, strategy,
                   [&](index_type v)
                   {
                       const bool moves =
                           owners[v] == winner_at(v) && !graph.successors()[v].empty();
                       return moves ? safe.move(v) : no_vertex<index_type>;
                   });
}

} // namespace boost::graph::games::detail

#endif
