// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_OUTCOMES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_OUTCOMES_HPP

#include <boost/graph/games/detail/timed/end_of_waiting.hpp>
#include <boost/graph/games/detail/timed/partition.hpp>

#include <cstdint>
#include <utility>

namespace boost::graph::games::detail::timed
{

/// Where a move or a wait leads: to a cell of a position, or else outside.
struct outcome
{
    position target;
    zone* cell = nullptr;
    std::uint32_t priority = 0;

    friend bool operator==(const outcome& a, const outcome& b)
    {
        return a.target == b.target && a.cell == b.cell && a.priority == b.priority;
    }
};

/// Follows the moves of an arena into the zones of a partition. Each `visit(where, outcome)` gets
/// valuations from which the outcome is sure. An outcome may come several times.
class outcome_finder
{
public:
    /// A priority may be `settled` by another partition. Then a step with it leads to a win for the
    /// player who likes it, unless the other has won there.
    outcome_finder(const timed_arena& arena, partition& known, work_meter& meter,
                   span<const partition* const> settled = {})
        : m_arena(arena), m_known(known), m_meter(meter), m_settled(settled)
    {
    }

    /// `m` is enabled in all of `enabled`.
    template <class Visit>
    void for_each_of_move(position q, const timed_arena::move& m, const zone& enabled,
                          Visit visit) const
    {
        follow(q, m, enabled, visit,
               [&](const timed_arena::step& step, const zone& /*after*/, auto offer)
               { offer_all(step.target, offer); });
    }

    /// The valuations of `enabled` from which `m` leads to a win for `p`.
    federation leading_to_win(position q, const timed_arena::move& m, const zone& enabled,
                              player p) const
    {
        federation result;
        follow(
            q, m, enabled,
            [&](const zone& where, outcome found)
            {
                if (found.target == win_of(p))
                    unite(result, where, m_meter);
            },
            [&](const timed_arena::step& step, const zone& /*after*/, auto offer)
            { offer_won_by(step, p, offer); });
        return result;
    }

    /// Waiting goes on until it leaves `cell`.
    template <class Visit>
    void for_each_of_waiting(position q, const zone& cell, Visit visit) const
    {
        wait(q, cell, visit, [&](auto offer) { offer_all(q, offer); });
    }

    /// The valuations of `cell` from which waiting leads straight to a win for `p`.
    federation waiting_to_win(position q, const zone& cell, player p) const
    {
        federation result;
        wait(
            q, cell,
            [&](const zone& where, outcome found)
            {
                if (found.target == win_of(p))
                    result.push_back(where);
            },
            [&](auto offer) { offer_won(q, p, offer); });
        return result;
    }

    /// `for_each_goal(step, after, offer)` offers the zones to try, at least those that meet
    /// `after`.
    template <class Visit, class ForEachGoal>
    void follow(position q, const timed_arena::move& m, const zone& enabled, Visit visit,
                ForEachGoal for_each_goal) const
    {
        m_meter.visit_edges(1);
        m_arena.for_each_step(
            q, m, enabled,
            [&](const zone& from, const timed_arena::step& step)
            {
                if (is_outside(step.target))
                    return visit(from, outcome{step.target});
                zone after = from;
                after.assign(step.resets);
                for_each_goal(step, after,
                              [&](const zone& goal, outcome found)
                              {
                                  m_meter.step(goal.work());
                                  found.priority = found.cell == nullptr ? 0 : step.priority;
                                  if (goal.includes(after))
                                      visit(from, found);
                                  else if (!goal.is_parted_from(after))
                                      if (zone where = from; where.intersect(goal, step.resets))
                                          visit(std::as_const(where), found);
                              });
            });
    }

    /// The same for `for_each_goal(offer)` and the zones that touch `cell`. Between two zones that
    /// follow each other in time, the border belongs to one or the other.
    template <class Visit, class ForEachGoal>
    void wait(position q, const zone& cell, Visit visit, ForEachGoal for_each_goal) const
    {
        end_of_waiting(m_arena, q, m_meter)
            .for_each(cell, [&](const zone& where, player winner)
                      { visit(where, outcome{win_of(winner)}); });
        if (m_arena.system.is_urgent(m_arena.location(q)))
            return;
        for_each_goal(
            [&](const zone& goal, outcome found)
            {
                m_meter.step(goal.size());
                const auto [is_goals, is_cells] = border_owners(cell, goal);
                const auto visit_before = [&](zone& border)
                {
                    m_meter.step(goal.work() * goal.size());
                    border.add_past();
                    if (border.intersect(cell))
                        visit(std::as_const(border), found);
                };
                if ((!is_goals && !is_cells) || cell.is_far_from(goal))
                    return;
                if (zone border = cell; is_goals && border.shift_later() && border.intersect(goal))
                    visit_before(border);
                if (zone border = goal;
                    is_cells && border.shift_earlier() && border.intersect(cell))
                    visit_before(border);
            });
    }

private:
    template <class Offer>
    void offer_won(position q, player p, Offer offer) const
    {
        for (const zone& where : m_known.won(q, p))
            offer(where, outcome{win_of(p)});
    }

    template <class Offer>
    void offer_won_by(const timed_arena::step& step, player p, Offer offer) const
    {
        const partition* const judge = m_settled.empty() ? nullptr : m_settled[step.priority];
        for (const zone& where : (judge == nullptr ? m_known : *judge).won(step.target, p))
            offer(where, outcome{win_of(p)});
        if (judge != nullptr && step.priority % 2 == static_cast<std::uint32_t>(p))
            for (const federation& block : judge->blocks(step.target))
                for (const zone& cell : block)
                    offer(cell, outcome{win_of(p)});
    }

    template <class Offer>
    void offer_all(position q, Offer offer) const
    {
        offer_won(q, player::even, offer);
        offer_won(q, player::odd, offer);
        for (federation& block : m_known.blocks(q))
            for (zone& cell : block)
                offer(std::as_const(cell), outcome{q, &cell});
    }

    /// Time leaves `cell` where a clock passes its upper bound, which `goal` must allow.
    /// Says whether such a border may belong to `goal`, and whether to `cell`.
    static std::pair<bool, bool> border_owners(const zone& cell, const zone& goal)
    {
        std::pair<bool, bool> result;
        for (clock_number x = 1; x < cell.size(); ++x)
            if (cell.at(x, 0) != unbounded && goal.at(x, 0) > cell.at(x, 0))
                (is_strict(cell.at(x, 0)) ? result.first : result.second) = true;
        return result;
    }

    const timed_arena& m_arena;
    partition& m_known;
    work_meter& m_meter;
    span<const partition* const> m_settled;
};

} // namespace boost::graph::games::detail::timed

#endif
