// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_REACHABILITY_REMOVE_REACHABLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_REACHABILITY_REMOVE_REACHABLE_HPP

#include <boost/graph/games/detail/core/attractor.hpp>

#include <vector>

namespace boost::graph::games::detail
{

/// Makes `game` the part of its arena from which `p` cannot force a visit to a target. A player who
/// cannot move loses, so the opponent's dead ends are targets too. Returns all targets.
template <class Index, class IsTarget>
span<const Index> remove_reachable(subgame<Index>& game, const std::vector<player>& owners,
                                   player p, IsTarget is_target)
{
    game.reset([&owners](Index v) { return owners[v]; });
    for (Index v = 0; v < game.graph().size(); ++v)
        if (is_target(v) || (owners[v] != p && game.graph().successors(v).empty()))
            game.remove(v);
    const auto targets = game.removed_since(0);
    attractor_engine<Index>(game).attract(p, 0);
    return targets;
}

} // namespace boost::graph::games::detail

#endif
