// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_REACHED_RULES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_REACHED_RULES_HPP

#include <boost/graph/games/detail/core/rule_index.hpp>
#include <boost/graph/games/detail/timed/outcomes.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Finds the rules of `winner` that a play from the start may come to. It takes them out of
/// `known`.
class reached_rules
{
public:
    reached_rules(const timed_arena& arena, partition& known, player winner, work_meter& meter)
        : m_arena(arena), m_outcomes(arena, known, meter), m_winner(winner), m_rules(arena.size())
    {
        for (position q = 0; q < arena.size(); ++q)
        {
            m_rules[q] = known.release_rules(q, winner);
            m_indices.emplace_back(m_rules[q], meter);
            m_is_reached.emplace_back(m_rules[q].size());
        }
        for (m_offered = 0; m_offered < m_rules[0].size(); ++m_offered)
            if (m_rules[0][m_offered].where.includes(zone(tick_clock_of(arena.system))))
                reach_offered(0);
        while (!m_pending.empty())
        {
            const auto [q, i] = m_pending.back();
            m_pending.pop_back();
            leave(q, m_rules[q][i]);
        }
    }

    rule_table release()
    {
        rule_table table{m_winner, m_arena.tick_length, {}};
        for (position q = 0; q < m_arena.size(); ++q)
        {
            rule_list list;
            for (std::size_t i = 0; i < m_rules[q].size(); ++i)
                if (m_is_reached[q][i])
                    list.rules.push_back(std::move(m_rules[q][i]));
            if (list.rules.empty())
                continue;
            for (const timed_arena::move& m : m_arena.moves(q))
                if (m_arena.ticks().is_quiet(m.edge))
                    list.quiet_edges.push_back(m_arena.rank(q, m));
            table.lists.emplace(m_arena.place(q), std::move(list));
        }
        return table;
    }

private:
    void reach_offered(position q)
    {
        if (is_outside(q) || m_is_reached[q][m_offered])
            return;
        m_is_reached[q][m_offered] = true;
        m_pending.emplace_back(q, m_offered);
    }

    void leave(position q, const timed_rule& from)
    {
        const auto reach = [this](const zone& /*from*/, const outcome& found)
        { reach_offered(found.target); };
        const auto offer_rules = [&](position target, const zone& around, auto offer)
        {
            m_indices[target].for_each_around(around,
                                              [&](const timed_rule& rule)
                                              {
                                                  m_offered = static_cast<std::size_t>(
                                                      &rule - m_rules[target].data());
                                                  if (!m_is_reached[target][m_offered])
                                                      offer(rule.where, outcome{target});
                                              });
        };
        if (from.rank == no_edge)
            m_outcomes.wait(q, from.where, reach,
                            [&](auto offer) { offer_rules(q, from.where, offer); });
        const bool opponent_may_move = m_winner == player::even || from.rank == no_edge;
        for (const timed_arena::move& m : m_arena.moves(q))
            if (m.owner == m_winner ? m_arena.rank(q, m) == from.rank : opponent_may_move)
                if (zone enabled = from.where; m_arena.system.enable(enabled, m.edge))
                    m_outcomes.follow(q, m, enabled, reach,
                                      [&](const timed_arena::step& step, const zone& after,
                                          auto offer) { offer_rules(step.target, after, offer); });
    }

    const timed_arena& m_arena;
    outcome_finder m_outcomes;
    player m_winner;
    std::vector<std::vector<timed_rule>> m_rules;
    std::vector<rule_index> m_indices;
    std::vector<std::vector<bool>> m_is_reached;
    std::vector<std::pair<position, std::size_t>> m_pending;
    std::size_t m_offered = 0; ///< The rule that is being tried.
};

} // namespace boost::graph::games::detail::timed

#endif
