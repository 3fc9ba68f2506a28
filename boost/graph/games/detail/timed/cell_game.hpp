// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_CELL_GAME_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_CELL_GAME_HPP

#include <boost/graph/games/detail/parity/entry.hpp>
#include <boost/graph/games/detail/timed/outcomes.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// The finite parity game on the cells that some roots can reach.
///
/// At a cell Odd picks one of its moves, or passes. Then Even picks one of its own, or waits. Each
/// of these *options* may have several outcomes, as the valuations of a cell differ, and one that
/// is not enabled in all of them may also lose at once. One player, the *optimist*, picks the
/// outcome. What the other wins all the same is won in the timed game.
class cell_game
{
public:
    using vertex = std::uint32_t;

    struct cell
    {
        position at;
        zone* where;
        vertex first_option = 0;
        vertex odds_turn =
            0; ///< Even's turn is the vertex before, and the options come before that.
    };

    cell_game(const timed_arena& arena, const outcome_finder& outcomes,
              const std::vector<outcome>& roots, work_meter& meter)
        : m_arena(arena), m_outcomes(outcomes), m_meter(meter)
    {
        for (const player loser : {player::odd, player::even})
            add_vertex(loser);    // even_wins and odd_wins
        add_vertex(std::nullopt); // frontier
        for (const player loser : {player::even, player::odd})
            add_vertex(loser); // disabled
        for (const outcome& root : roots)
            number_of(root);
        for (std::size_t c = 0; c < m_cells.size(); ++c)
            add_cell(c);
        for (const std::size_t arc : m_arcs_to_cells)
            m_lists.targets[arc] = m_cells[m_lists.targets[arc]].odds_turn;
    }

    /// The roots come first.
    const std::vector<cell>& cells() const { return m_cells; }
    bool contains(const zone& where) const { return m_numbers.count(&where) != 0; }
    adjacency_view<vertex> successors() const { return m_lists.view(); }

    positional_answer<vertex> solve(player optimist) const
    {
        std::vector<player> owners;
        for (const auto owner : m_owners)
            owners.push_back(owner.value_or(optimist));
        owners[frontier - even_wins] = opponent(optimist);
        monitor<vertex> unheard(m_meter);
        return solve_parity<default_parity_solver>(successors(), owners,
                                                   edge_priorities<vertex>{m_priorities}, unheard);
    }

    /// The option that `p`, who wins `c` in `answer`, picks there. Nothing if Odd passes.
    static std::optional<vertex> choice(const positional_answer<vertex>& answer, const cell& c,
                                        player p)
    {
        const vertex next = answer.moves[c.odds_turn - (p == player::even ? 1 : 0)];
        return next == c.odds_turn - 1 ? std::nullopt : std::optional(next);
    }

    /// Null for waiting.
    const timed_arena::move* move_of(vertex option) const { return m_moves[option]; }

    /// The cell whose first turn is `v`, or null.
    const cell* cell_at(vertex v) const
    {
        const auto found = std::partition_point(m_cells.begin(), m_cells.end(),
                                                [v](const cell& c) { return c.odds_turn < v; });
        return found != m_cells.end() && found->odds_turn == v ? &*found : nullptr;
    }

    /// What the optimist picks after `option`. Nothing if that it is disabled.
    std::optional<outcome> picked(const positional_answer<vertex>& answer, vertex option) const
    {
        const vertex next = answer.moves[option];
        if (const cell* target = cell_at(next))
            return outcome{
                target->at, target->where,
                m_priorities[m_lists.offsets[option] + answer.rank_of_move(successors(), option)]};
        return next < first_disabled ? std::optional(outcome{even_wins + next}) : std::nullopt;
    }

private:
    /// The dead ends that stand for the positions outside come first, and then one for each player
    /// who has picked a disabled move.
    static constexpr vertex first_disabled = 3;

    vertex add_vertex(std::optional<player> owner, const timed_arena::move* m = nullptr)
    {
        m_lists.end_list();
        m_owners.push_back(owner);
        m_moves.push_back(m);
        return m_lists.size() - 1;
    }

    void add_arc(vertex target, std::uint32_t priority = 0)
    {
        m_lists.targets.push_back(target);
        m_priorities.push_back(priority);
    }

    vertex number_of(const outcome& found)
    {
        const auto [entry, is_new] =
            m_numbers.try_emplace(found.cell, static_cast<vertex>(m_cells.size()));
        if (is_new)
            m_cells.push_back({found.target, found.cell});
        return entry->second;
    }

    void add_outcome(const outcome& found)
    {
        if (found.cell == nullptr)
            return add_arc(found.target - even_wins);
        m_arcs_to_cells.push_back(m_lists.targets.size());
        add_arc(number_of(found), found.priority);
    }

    void add_cell(std::size_t c)
    {
        const position q = m_cells[c].at;
        const zone& where = *m_cells[c].where;
        const vertex first = m_lists.size();
        m_found.clear();
        const auto note = [this](const zone& /*from*/, const outcome& found)
        {
            if (std::find(m_found.begin(), m_found.end(), found) == m_found.end())
            {
                m_found.push_back(found);
                add_outcome(found);
            }
        };
        m_outcomes.for_each_of_waiting(q, where, note);
        BOOST_ASSERT_MSG(!m_found.empty(), "waiting leads somewhere");
        add_vertex(std::nullopt);
        for (const timed_arena::move& m : m_arena.moves(q))
            if (m_enabled = where; m_arena.system.enable(m_enabled, m.edge))
            {
                m_found.clear();
                m_outcomes.for_each_of_move(q, m, m_enabled, note);
                BOOST_ASSERT_MSG(!m_found.empty(), "no move leads out of the partition");
                if (!m_enabled.includes(where))
                    add_arc(first_disabled + static_cast<vertex>(m.owner));
                add_vertex(std::nullopt, &m);
            }
        const vertex end = m_lists.size();
        for (const player p : {player::even, player::odd})
        {
            if (p == player::odd)
                add_arc(end);
            for (vertex option = first; option < end; ++option)
                if ((m_moves[option] == nullptr ? player::even : m_moves[option]->owner) == p)
                    add_arc(option);
            add_vertex(p);
        }
        m_cells[c].first_option = first;
        m_cells[c].odds_turn = end + 1;
    }

    const timed_arena& m_arena;
    const outcome_finder& m_outcomes;
    work_meter& m_meter;
    std::vector<cell> m_cells;
    std::unordered_map<const zone*, vertex> m_numbers;
    successor_lists<vertex> m_lists;
    std::vector<vertex> m_priorities;
    std::vector<std::optional<player>> m_owners; ///< Nothing for the optimist.
    std::vector<const timed_arena::move*> m_moves;
    std::vector<std::size_t> m_arcs_to_cells; ///< They hold a cell's number until all are there.
    std::vector<outcome> m_found;
    zone m_enabled;
};

} // namespace boost::graph::games::detail::timed

#endif
