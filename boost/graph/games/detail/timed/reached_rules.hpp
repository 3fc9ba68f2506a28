// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_REACHED_RULES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_REACHED_RULES_HPP

#include <boost/graph/games/detail/timed/outcomes.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// The rules of `winner` that a play from the start may come to. It takes them out of `known`.
inline rule_table reached_rules(const timed_arena& arena, partition& known, player winner,
                                work_meter& meter)
{
    std::vector<std::vector<edge_number>> ranks;
    std::vector<std::vector<bool>> is_reached;
    for (position q = 0; q < arena.size(); ++q)
        is_reached.emplace_back(ranks.emplace_back(known.make_cells_of_rules(q, winner)).size());

    std::vector<std::pair<position, std::size_t>> pending;
    const auto reach = [&](const zone& /*from*/, const outcome& found)
    {
        if (found.cell == nullptr)
            return;
        const auto i = static_cast<std::size_t>(found.cell - known.blocks(found.target)[0].data());
        if (!is_reached[found.target][i])
            pending.emplace_back(found.target, i);
        is_reached[found.target][i] = true;
    };
    for (zone& where : known.blocks(0)[0])
        if (where.includes(zone(tick_clock_of(arena.system))))
            reach(where, {0, &where});

    const outcome_finder outcomes(arena, known, meter);
    while (!pending.empty())
    {
        const auto [q, i] = pending.back();
        pending.pop_back();
        const zone& where = known.blocks(q)[0][i];
        const edge_number rank = ranks[q][i];
        if (rank == no_edge)
            outcomes.for_each_of_waiting(q, where, reach);
        const bool opponent_may_move = winner == player::even || rank == no_edge;
        for (const timed_arena::move& m : arena.moves(q))
            if (m.owner == winner ? arena.rank(q, m) == rank : opponent_may_move)
                if (zone enabled = where; arena.system.enable(enabled, m.edge))
                    outcomes.for_each_of_move(q, m, enabled, reach);
    }

    rule_table table{winner, arena.tick_length, {}};
    for (position q = 0; q < arena.size(); ++q)
    {
        rule_list list;
        for (std::size_t i = 0; i < ranks[q].size(); ++i)
            if (is_reached[q][i])
                list.rules.push_back({std::move(known.blocks(q)[0][i]), ranks[q][i]});
        if (list.rules.empty())
            continue;
        for (const timed_arena::move& m : arena.moves(q))
            if (arena.ticks().is_quiet(m.edge))
                list.quiet_edges.push_back(arena.rank(q, m));
        table.lists.emplace(arena.place(q), std::move(list));
    }
    return table;
}

} // namespace boost::graph::games::detail::timed

#endif
