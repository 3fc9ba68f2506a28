// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_ATTRACTOR_HPP
#define BOOST_GRAPH_GAMES_ATTRACTOR_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/indexed_graph.hpp>
#include <boost/graph/games/detail/front/vertex_values.hpp>
#include <boost/graph/games/detail/reachability/remove_reachable.hpp>

#include <utility>
#include <vector>

namespace boost::graph::games
{

/// Marks the vertices from which `p` can force a visit to `target`, or into a dead end of the
/// opponent, in O(n + m) time. The strategy leads there at the vertices of `p` inside, and stays
/// away at the opponent's vertices outside. It is `null_vertex()` elsewhere and on the target.
template <class Graph, class OwnerMap, class TargetMap, class AttractedMap,
          class StrategyMap = dummy_property_map, class IndexMap = detail::default_index>
void attractor(const Graph& g, OwnerMap owner, player p, TargetMap target, AttractedMap attracted,
               StrategyMap strategy = StrategyMap(), IndexMap index = IndexMap())
{
    BOOST_CONCEPT_ASSERT((GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((PlayerMapConcept<OwnerMap, Graph>));
    BOOST_CONCEPT_ASSERT((VertexSetMapConcept<TargetMap, Graph>));
    BOOST_CONCEPT_ASSERT((WritableVertexMapConcept<AttractedMap, Graph>));
    BOOST_CONCEPT_ASSERT((StrategyMapConcept<StrategyMap, Graph>));

    detail::check_player(p);
    const auto graph = detail::index_graph(g, std::move(index));
    using index_type = typename decltype(graph)::index_type;
    constexpr index_type none = detail::no_vertex<index_type>;
    const auto owners = detail::read_players(graph, owner, "owner");

    detail::work_meter meter;
    detail::arena<index_type> edges(meter, graph.successors());
    detail::subgame<index_type> outside(edges);
    const auto is_target = [&](index_type v) { return detail::is_marked(graph, target, v); };
    for (const index_type v : detail::remove_reachable(outside, owners, p, is_target))
        outside.set_move(v, none);

    detail::write_values(graph, attracted, [&](index_type v) { return !outside.contains(v); });
    detail::write_strategy(graph, strategy,
                           [&](index_type v) {
                               return outside.contains(v) == (owners[v] != p) ? outside.move(v)
                                                                              : none;
                           });
}

} // namespace boost::graph::games

#endif
