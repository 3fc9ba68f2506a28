// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_STRATEGY_REFINER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_STRATEGY_REFINER_HPP

#include <boost/graph/games/detail/core/scc.hpp>
#include <boost/graph/games/detail/timed/cell_game.hpp>

#include <cstddef>
#include <optional>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Splits the cells in which an optimist's strategy counts on an outcome that only some of the
/// valuations have. Each is cut down to those that have it. Successors come first, so that a cut
/// is passed back along a whole play at once.
class strategy_refiner
{
public:
    using vertex = cell_game::vertex;

    strategy_refiner(const cell_game& game, const timed_arena& arena, partition& known,
                     work_meter& meter)
        : m_game(game), m_arena(arena), m_known(known), m_outcomes(arena, known, meter),
          m_meter(meter)
    {
    }

    /// The `optimist` wins all cells in `answer`. Follows that strategy from the first `num_roots`.
    void run(const positional_answer<vertex>& answer, player optimist, std::size_t num_roots)
    {
        std::vector<vertex> roots;
        for (std::size_t c = 0; c < num_roots; ++c)
            roots.push_back(m_game.cells()[c].odds_turn);
        const auto lists = m_game.successors();
        scc_search<vertex>(lists.size, m_meter)
            .run(
                roots, [lists](vertex v) { return lists[v]; },
                [&](vertex v, vertex w)
                { return answer.moves[v] == no_vertex<vertex> || answer.moves[v] == w; },
                [&](span<const vertex> members)
                {
                    for (std::size_t i = members.size(); i-- > 0;)
                        if (const cell_game::cell* c = m_game.cell_at(members[i]))
                            refine(*c, answer, optimist);
                });
    }

    bool has_split() const { return !m_shrunk.empty(); }

private:
    void refine(const cell_game::cell& c, const positional_answer<vertex>& answer, player optimist)
    {
        BOOST_ASSERT(answer.winners[c.odds_turn] == optimist);
        federation cuts;
        const std::optional<vertex> chosen = cell_game::choice(answer, c, optimist);
        if (chosen)
            add_cut(c, *chosen, answer, cuts);
        if (!chosen || optimist == player::even) // The other player has a turn.
            for (const vertex option : m_game.successors()[c.odds_turn - (chosen ? 0 : 1)])
                if (option != c.odds_turn - 1)
                    add_cut(c, option, answer, cuts);
        for (const zone& cut : cuts)
            if (m_known.split(c.at, *c.where, cut))
                m_shrunk.insert(c.where);
    }

    void add_cut(const cell_game::cell& c, vertex option, const positional_answer<vertex>& answer,
                 federation& cuts) const
    {
        const std::optional<outcome> picked = m_game.picked(answer, option);
        if (m_game.successors()[option].size() == 1 && m_shrunk.count(picked->cell) == 0)
            return;
        const auto add_first = [&, before = cuts.size()](const zone& where, const outcome& found)
        {
            if (found == *picked && cuts.size() == before)
                cuts.push_back(where);
        };
        const timed_arena::move* const m = m_game.move_of(option);
        if (m == nullptr)
            return m_outcomes.for_each_of_waiting(c.at, *c.where, add_first);
        zone enabled = *c.where;
        if (!m_arena.system.enable(enabled, m->edge))
            return;
        if (picked)
            m_outcomes.for_each_of_move(c.at, *m, enabled, add_first);
        else if (federation disabled = without(*c.where, {enabled}, m_meter); !disabled.empty())
            cuts.push_back(std::move(disabled.front()));
    }

    const cell_game& m_game;
    const timed_arena& m_arena;
    partition& m_known;
    outcome_finder m_outcomes;
    work_meter& m_meter;
    std::unordered_set<const zone*> m_shrunk;
};

} // namespace boost::graph::games::detail::timed

#endif
