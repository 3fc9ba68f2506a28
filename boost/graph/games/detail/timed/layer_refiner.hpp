// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_LAYER_REFINER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_LAYER_REFINER_HPP

#include <boost/graph/games/detail/timed/border_refiner.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Cuts all that is open anew, into the layers of the attractors of Zielonka's recursion. A
/// `strategy_refiner` may need far more cells to show that a player can go on only by stopping
/// time. This only proposes cells: the finite game on them decides.
class layer_refiner
{
public:
    layer_refiner(const timed_arena& arena, work_meter& meter)
        : m_arena(arena), m_meter(meter), m_priorities(arena.positive_priorities()),
          m_settled(m_priorities.front() + std::size_t{1})
    {
    }

    /// Changes nothing if that takes more than `budget`, and returns whether it did not.
    bool run(partition& known, std::uint64_t budget)
    {
        constexpr std::size_t deepest_recursion = 32;
        layers found(m_arena.size());
        const auto search = [&]
        {
            partition game = known.coarse_copy();
            attract(game, player::even, found);
            attract(game, player::odd, found);
            solve(std::move(game), 0, found);
        };
        if (m_priorities.size() > deepest_recursion || !m_meter.run_within(budget, search))
            return false;
        for (position q = 0; q < m_arena.size(); ++q)
        {
            known.blocks(q).clear();
            for (federation& own : found[q])
                for (zone& cell : own)
                    known.blocks(q).emplace_back().push_back(std::move(cell));
        }
        return true;
    }

private:
    /// Disjoint zones for each position and winner.
    using layers = std::vector<std::array<federation, 2>>;

    static federation& of(layers& all, position q, player p)
    {
        return all[q][static_cast<std::size_t>(p)];
    }

    void move_layers(layers& from, player p, layers& to) const
    {
        for (position q = 0; q < m_arena.size(); ++q)
            std::move(of(from, q, p).begin(), of(from, q, p).end(),
                      std::back_inserter(of(to, q, p)));
    }

    void attract(partition& game, player p, layers& found)
    {
        border_refiner borders(m_arena, outcome_finder(m_arena, game, m_meter, m_settled), game, p,
                               m_meter);
        while (borders.has_work(m_arena.component_of(0)))
            borders.run(m_arena.component_of(0), [] { return false; });
        for (position q = 0; q < m_arena.size(); ++q)
            for (timed_rule& rule : game.release_rules(q, p))
                of(found, q, p).push_back(std::move(rule.where));
    }

    /// Adds all cells of `game` to `found`. The priorities before `level` are settled.
    void solve(partition game, std::size_t level, layers& found)
    {
        if (level == m_priorities.size())
        {
            for (position q = 0; q < m_arena.size(); ++q)
                for (federation& block : game.blocks(q))
                    std::move(block.begin(), block.end(),
                              std::back_inserter(of(found, q, player::even)));
            return;
        }
        const std::uint32_t top = m_priorities[level];
        const player leader = top % 2 == 0 ? player::even : player::odd;
        const player other = opponent(leader);
        for (;;)
        {
            layers inner(m_arena.size());
            partition rest = game.coarse_copy();
            m_settled[top] = &game;
            attract(rest, leader, inner);
            solve(std::move(rest), level + 1, inner);
            m_settled[top] = nullptr;

            bool has_lost_any = false;
            for (position q = 0; q < m_arena.size(); ++q)
            {
                has_lost_any = game.award(q, other, of(inner, q, other), no_edge) || has_lost_any;
                game.release_rules(q, other);
            }
            move_layers(inner, has_lost_any ? other : leader, found);
            if (!has_lost_any)
                return;
            attract(game, other, found);
        }
    }

    const timed_arena& m_arena;
    work_meter& m_meter;
    std::vector<std::uint32_t> m_priorities;
    std::vector<const partition*> m_settled;
};

} // namespace boost::graph::games::detail::timed

#endif
