// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_BORDER_REFINER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_BORDER_REFINER_HPP

#include <boost/graph/games/detail/timed/outcomes.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Splits the cells that border on what one player, the *attacker*, has won (de Alfaro and Roy
/// 2007). The parts from which the attacker can force the play there are won too. The rest is cut
/// so that one choice of the defender keeps a whole cell out.
class border_refiner
{
public:
    border_refiner(const timed_arena& arena, const outcome_finder& outcomes, partition& known,
                   player attacker, work_meter& meter)
        : m_arena(arena), m_system(arena.system), m_known(known), m_outcomes(outcomes),
          m_attacker(attacker), m_meter(meter), m_is_queued(arena.size()),
          m_is_exposed(arena.size()), m_num_gains(arena.size())
    {
        for (const position q : arena.components().entries())
            enqueue(q);
    }

    /// The attacker has won more at `q`.
    void notify(position q)
    {
        enqueue(q);
        for (const position before : m_arena.predecessors(q))
            enqueue(before);
    }

    bool has_work(std::uint32_t last_component) const
    {
        return !m_queue.empty() && std::get<0>(m_queue.top()) <= last_component;
    }

    /// Works on the components up to the given one, unless `is_over()`. Returns whether any cell
    /// has changed. An attractor that keeps turning round a loop pauses, since a finite game may
    /// see at once where that leads.
    template <class IsOver>
    bool run(std::uint32_t last_component, IsOver is_over)
    {
        bool has_changed = false;
        const std::uint32_t patience = m_patience;
        while (has_work(last_component) && m_patience == patience)
        {
            if (is_over())
                return true;
            const position q = std::get<2>(m_queue.top());
            m_queue.pop();
            m_is_queued[q] = false;
            if (!m_is_exposed[q])
                m_exposed.push_back(q);
            m_is_exposed[q] = true;
            if (attract(q))
            {
                has_changed = true;
                if (++m_num_gains[q] > patience)
                    m_patience *= 2;
                for (const position before : m_arena.predecessors(q))
                    enqueue(before);
            }
        }
        for (const position q : std::exchange(m_exposed, {}))
        {
            m_is_exposed[q] = false;
            for (std::size_t block = 0; block < m_known.blocks(q).size(); ++block)
                for (zone& cell : span<zone>(m_known.blocks(q)[block]))
                    has_changed = defend(q, cell) || has_changed;
        }
        return has_changed;
    }

private:
    /// Lower components first, so that a position without a cycle has one turn.
    void enqueue(position q)
    {
        if (!m_is_queued[q] && !m_known.blocks(q).empty())
            m_queue.emplace(m_arena.component_of(q), m_num_turns++, q);
        m_is_queued[q] = true;
    }

    /// Calls `visit(move, enabled)` for the moves of `p`, with the part of `within` that enables
    /// each.
    template <class Visit>
    void for_each_move(position q, player p, const zone& within, Visit visit) const
    {
        zone enabled;
        for (const timed_arena::move& m : m_arena.moves(q))
            if (m.owner == p)
                if (enabled = within; m_system.enable(enabled, m.edge))
                    visit(m, std::as_const(enabled));
    }

    /// The part of `enabled` from which the defender's move `m` avoids a loss.
    federation escapes_by(position q, const timed_arena::move& m, const zone& enabled) const
    {
        return without(enabled, m_outcomes.leading_to_win(q, m, enabled, m_attacker), m_meter);
    }

    /// One step of the attractor. Returns whether it has gained anything.
    bool attract(position q)
    {
        if (m_known.blocks(q).empty())
            return false;
        const zone& domain = m_arena.domain(q);
        std::vector<std::pair<federation, edge_number>> attacks;
        for_each_move(q, m_attacker, domain,
                      [&](const timed_arena::move& m, const zone& enabled)
                      {
                          if (federation wins =
                                  m_outcomes.leading_to_win(q, m, enabled, m_attacker);
                              !wins.empty())
                              attacks.emplace_back(std::move(wins), m_arena.rank(q, m));
                      });
        federation won_at_the_end;
        end_of_waiting(m_arena, q, m_meter)
            .for_each(domain,
                      [&](const zone& where, player winner)
                      {
                          if (winner == m_attacker)
                              unite(won_at_the_end, where, m_meter);
                      });
        if (attacks.empty() && won_at_the_end.empty() && m_known.won(q, m_attacker).empty())
            return false;

        federation escapes;
        for_each_move(q, opponent(m_attacker), domain,
                      [&](const timed_arena::move& m, const zone& enabled)
                      {
                          for (zone& where : escapes_by(q, m, enabled))
                              unite(escapes, std::move(where), m_meter);
                      });

        federation waits;
        for (const zone& way : won_at_the_end)
            add_safe_waits(q, way, nullptr, escapes, waits);
        bool has_gained = m_known.award(q, m_attacker, std::exchange(waits, {}), no_edge);
        for (auto& [wins, rank] : attacks)
        {
            if (m_attacker == player::even) // Odd decides a tie.
                for (const zone& escape : escapes)
                    subtract(wins, escape, m_meter);
            has_gained = m_known.award(q, m_attacker, wins, rank) || has_gained;
        }
        for (const zone& goal : m_known.won(q, m_attacker))
        {
            zone way = goal;
            m_system.add_past(way, m_arena.location(q));
            if (way.intersect(domain))
                add_safe_waits(q, way, &goal, escapes, waits);
        }
        return m_known.award(q, m_attacker, waits, no_edge) || has_gained;
    }

    /// Adds the valuations of `way` that meet no escape while they wait in it, up to `goal`.
    void add_safe_waits(position q, const zone& way, const zone* goal, const federation& escapes,
                        federation& waits) const
    {
        if (!m_known.meets_a_cell(q, way))
            return;
        federation blocked;
        for (const zone& escape : escapes)
            if (!escape.is_parted_from(way))
                if (zone on_the_way = escape; on_the_way.intersect(way))
                    blocked.push_back(std::move(on_the_way));
        if (goal != nullptr)
            subtract(blocked, *goal, m_meter);
        for (zone& where : blocked)
            m_system.add_past(where, m_arena.location(q));
        simplify(blocked, m_meter);
        for (zone& where : without(way, blocked, m_meter))
            unite(waits, std::move(where), m_meter);
    }

    /// Where the defender cannot just wait, cuts `cell` down to a part in which one move escapes.
    bool defend(position q, zone& cell)
    {
        federation threats = m_outcomes.waiting_to_win(q, cell, m_attacker);
        if (m_attacker == player::even) // Odd has no such move left.
            for_each_move(q, m_attacker, cell,
                          [&](const timed_arena::move& m, const zone& enabled)
                          {
                              for (zone& where :
                                   m_outcomes.leading_to_win(q, m, enabled, m_attacker))
                                  threats.push_back(std::move(where));
                          });
        if (threats.empty())
            return false;
        std::optional<zone> best;
        for_each_move(q, opponent(m_attacker), cell,
                      [&](const timed_arena::move& m, const zone& enabled)
                      {
                          for (zone& escape : escapes_by(q, m, enabled))
                              if (best ? escape.includes(*best)
                                       : std::any_of(threats.begin(), threats.end(),
                                                     [&](const zone& threat)
                                                     { return threat.meets(escape); }))
                                  best = std::move(escape);
                      });
        return best && m_known.split(q, cell, *best);
    }

    using turn = std::tuple<std::uint32_t, std::uint64_t, position>;

    const timed_arena& m_arena;
    const timed_system& m_system;
    partition& m_known;
    outcome_finder m_outcomes;
    player m_attacker;
    work_meter& m_meter;
    std::priority_queue<turn, std::vector<turn>, std::greater<>> m_queue;
    std::uint64_t m_num_turns = 0;
    std::vector<bool> m_is_queued;
    std::vector<position> m_exposed; ///< Still to be defended.
    std::vector<bool> m_is_exposed;
    std::vector<std::uint32_t> m_num_gains;
    std::uint32_t m_patience = 32; ///< The gains at one position before the next pause.
};

} // namespace boost::graph::games::detail::timed

#endif
